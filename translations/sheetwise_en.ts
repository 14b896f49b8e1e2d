<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>CostWording</name>
    <message numerus="yes">
        <source>%Ln sheet(s) more</source>
        <translation>
            <numerusform>%Ln sheet more</numerusform>
            <numerusform>%Ln sheets more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sheet(s) fewer</source>
        <translation>
            <numerusform>%Ln sheet fewer</numerusform>
            <numerusform>%Ln sheets fewer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln extra part(s) more</source>
        <translation>
            <numerusform>%Ln extra part more</numerusform>
            <numerusform>%Ln extra parts more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln extra part(s) fewer</source>
        <translation>
            <numerusform>%Ln extra part fewer</numerusform>
            <numerusform>%Ln extra parts fewer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln pattern(s) more</source>
        <translation>
            <numerusform>%Ln pattern more</numerusform>
            <numerusform>%Ln patterns more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln pattern(s) fewer</source>
        <translation>
            <numerusform>%Ln pattern fewer</numerusform>
            <numerusform>%Ln patterns fewer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cycle(s) more</source>
        <translation>
            <numerusform>%Ln cycle more</numerusform>
            <numerusform>%Ln cycles more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cycle(s) fewer</source>
        <translation>
            <numerusform>%Ln cycle fewer</numerusform>
            <numerusform>%Ln cycles fewer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cut(s) more</source>
        <translation>
            <numerusform>%Ln cut more</numerusform>
            <numerusform>%Ln cuts more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cut(s) fewer</source>
        <translation>
            <numerusform>%Ln cut fewer</numerusform>
            <numerusform>%Ln cuts fewer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minute</numerusform>
            <numerusform>%n minutes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sheet(s) without a price</source>
        <translation>
            <numerusform>%Ln sheet without a price</numerusform>
            <numerusform>%Ln sheets without a price</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No plan takes fewer than %Ln sheet(s).</source>
        <translation>
            <numerusform>No plan takes fewer than %Ln sheet.</numerusform>
            <numerusform>No plan takes fewer than %Ln sheets.</numerusform>
        </translation>
    </message>
</context>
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
    <name>Verdict</name>
    <message numerus="yes">
        <source>At most %Ln sheet(s) could be saved.</source>
        <translation>
            <numerusform>At most %Ln sheet could be saved.</numerusform>
            <numerusform>At most %Ln sheets could be saved.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message numerus="yes">
        <source>%n book(s) of %1</source>
        <extracomment>%1 is how many sheets are cut at once</extracomment>
        <translation>
            <numerusform>%n book of %1</numerusform>
            <numerusform>%n books of %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rip %n strip(s)</source>
        <translation>
            <numerusform>Rip %n strip</numerusform>
            <numerusform>Rip %n strips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Crosscut %n strip(s)</source>
        <translation>
            <numerusform>Crosscut %n strip</numerusform>
            <numerusform>Crosscut %n strips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cut(s)</source>
        <translation>
            <numerusform>%Ln cut</numerusform>
            <numerusform>%Ln cuts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln setting(s)</source>
        <translation>
            <numerusform>%Ln setting</numerusform>
            <numerusform>%Ln settings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln turn(s)</source>
        <translation>
            <numerusform>%Ln turn</numerusform>
            <numerusform>%Ln turns</numerusform>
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
    <name>sheetwise::OperatorView</name>
    <message numerus="yes">
        <source>Load %n sheet(s)</source>
        <translation>
            <numerusform>Load %n sheet</numerusform>
            <numerusform>Load %n sheets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sheet(s)</source>
        <translation>
            <numerusform>%n sheet</numerusform>
            <numerusform>%n sheets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut out %n part(s)</source>
        <translation>
            <numerusform>Cut out %n part</numerusform>
            <numerusform>Cut out %n parts</numerusform>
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
    <message numerus="yes">
        <source>%n matched part(s)</source>
        <translation>
            <numerusform>%n matched part</numerusform>
            <numerusform>%n matched parts</numerusform>
        </translation>
    </message>
</context>
</TS>
