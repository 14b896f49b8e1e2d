<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>PartDrag</name>
    <message numerus="yes">
        <source>Move %n Part(s)</source>
        <translation>
            <numerusform>Move %n Part</numerusform>
            <numerusform>Move %n Parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changes one of %n equal sheet(s)</source>
        <translation>
            <numerusform>Changes one of %n equal sheet</numerusform>
            <numerusform>Changes one of %n equal sheets</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SheetCaptions</name>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n part</numerusform>
            <numerusform>%n parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n time(s)</source>
        <translation>
            <numerusform>Cut %n time</numerusform>
            <numerusform>Cut %n times</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sheet(s)</source>
        <translation>
            <numerusform>%n sheet</numerusform>
            <numerusform>%n sheets</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::CutSteps</name>
    <message numerus="yes">
        <source>%n cut(s), %1 in all.</source>
        <translation>
            <numerusform>%n cut, %1 in all.</numerusform>
            <numerusform>%n cuts, %1 in all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n sheet(s) like this.</source>
        <translation>
            <numerusform>Cut %n sheet like this.</numerusform>
            <numerusform>Cut %n sheets like this.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::MarkCutDialog</name>
    <message numerus="yes">
        <source>%n sheet(s) will be taken out of the stock; unlimited stock stays unlimited.</source>
        <translation>
            <numerusform>%n sheet will be taken out of the stock; unlimited stock stays unlimited.</numerusform>
            <numerusform>%n sheets will be taken out of the stock; unlimited stock stays unlimited.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n offcut(s) will be added to the stock:</source>
        <translation>
            <numerusform>%n offcut will be added to the stock:</numerusform>
            <numerusform>%n offcuts will be added to the stock:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanActions</name>
    <message numerus="yes">
        <source>Move %n Part(s)</source>
        <translation>
            <numerusform>Move %n Part</numerusform>
            <numerusform>Move %n Parts</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanEditor</name>
    <message numerus="yes">
        <source>Nudge %n Part(s)</source>
        <translation>
            <numerusform>Nudge %n Part</numerusform>
            <numerusform>Nudge %n Parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotate %n Part(s)</source>
        <translation>
            <numerusform>Rotate %n Part</numerusform>
            <numerusform>Rotate %n Parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n Part(s) to Tray</source>
        <translation>
            <numerusform>Move %n Part to Tray</numerusform>
            <numerusform>Move %n Parts to Tray</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pin %n Part(s)</source>
        <translation>
            <numerusform>Pin %n Part</numerusform>
            <numerusform>Pin %n Parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n Part(s)</source>
        <translation>
            <numerusform>Unpin %n Part</numerusform>
            <numerusform>Unpin %n Parts</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanPanel</name>
    <message numerus="yes">
        <source>The job has changed since this plan was made. “Optimize the Rest” makes a new plan, but %n pinned or locked part(s) can&apos;t stay in place.</source>
        <translation>
            <numerusform>The job has changed since this plan was made. “Optimize the Rest” makes a new plan, but %n pinned or locked part can&apos;t stay in place.</numerusform>
            <numerusform>The job has changed since this plan was made. “Optimize the Rest” makes a new plan, but %n pinned or locked parts can&apos;t stay in place.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::StockLibraryDialog</name>
    <message numerus="yes">
        <source>%n row(s) added.</source>
        <translation>
            <numerusform>%n row added.</numerusform>
            <numerusform>%n rows added.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::SummaryPanel</name>
    <message numerus="yes">
        <source>All parts are placed. No plan takes fewer than %Ln sheet(s).</source>
        <translation>
            <numerusform>All parts are placed. No plan takes fewer than %Ln sheet.</numerusform>
            <numerusform>All parts are placed. No plan takes fewer than %Ln sheets.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::Tray</name>
    <message numerus="yes">
        <source>Tray
%n unplaced</source>
        <translation>
            <numerusform>Tray
%n unplaced</numerusform>
            <numerusform>Tray
%n unplaced</numerusform>
        </translation>
    </message>
</context>
</TS>
