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
    <message numerus="yes">
        <source>%Ln bar(s) without a price</source>
        <translation>
            <numerusform>%Ln bar without a price</numerusform>
            <numerusform>%Ln bars without a price</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bar(s) of %1</source>
        <translation>
            <numerusform>%Ln bar of %1</numerusform>
            <numerusform>%Ln bars of %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sheet(s) of %1</source>
        <translation>
            <numerusform>%Ln sheet of %1</numerusform>
            <numerusform>%Ln sheets of %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) without a price</source>
        <translation>
            <numerusform>%Ln line without a price</numerusform>
            <numerusform>%Ln lines without a price</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LineWording</name>
    <message numerus="yes">
        <source>%Ln part(s) that found no place</source>
        <translation>
            <numerusform>%Ln part that found no place</numerusform>
            <numerusform>%Ln parts that found no place</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more price(s)</source>
        <translation>
            <numerusform>%Ln more price</numerusform>
            <numerusform>%Ln more prices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MarkCommand</name>
    <message numerus="yes">
        <source>Pattern %1 has only %n sheet(s).</source>
        <translation>
            <numerusform>Pattern %1 has only %n sheet.</numerusform>
            <numerusform>Pattern %1 has only %n sheets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The library has %n more sheet(s) of this job as cut than this file has. Is there a newer copy of it?</source>
        <translation>
            <numerusform>The library has %n more sheet of this job as cut than this file has. Is there a newer copy of it?</numerusform>
            <numerusform>The library has %n more sheets of this job as cut than this file has. Is there a newer copy of it?</numerusform>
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
</context>
<context>
    <name>PricesCommand</name>
    <message numerus="yes">
        <source>Stored %Ln price(s) in the stock library.</source>
        <translation>
            <numerusform>Stored %Ln price in the stock library.</numerusform>
            <numerusform>Stored %Ln prices in the stock library.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln price(s).</source>
        <translation>
            <numerusform>Changed %Ln price.</numerusform>
            <numerusform>Changed %Ln prices.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ProgressWording</name>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n more</numerusform>
            <numerusform>%n more</numerusform>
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
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n bar</numerusform>
            <numerusform>%n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s)</source>
        <translation>
            <numerusform>%n board</numerusform>
            <numerusform>%n boards</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n offcut(s)</source>
        <translation>
            <numerusform>%n offcut</numerusform>
            <numerusform>%n offcuts</numerusform>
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
    <message numerus="yes">
        <source>%Ln sheet(s)</source>
        <translation>
            <numerusform>%Ln sheet</numerusform>
            <numerusform>%Ln sheets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln board(s)</source>
        <extracomment>Of rough timber</extracomment>
        <translation>
            <numerusform>%Ln board</numerusform>
            <numerusform>%Ln boards</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bar(s)</source>
        <translation>
            <numerusform>%Ln bar</numerusform>
            <numerusform>%Ln bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln offcut(s)</source>
        <translation>
            <numerusform>%Ln offcut</numerusform>
            <numerusform>%Ln offcuts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %Ln bar(s) could be saved.</source>
        <translation>
            <numerusform>At most %Ln bar could be saved.</numerusform>
            <numerusform>At most %Ln bars could be saved.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %Ln sheet(s) or bar(s) could be saved.</source>
        <translation>
            <numerusform>At most %Ln sheet or bar could be saved.</numerusform>
            <numerusform>At most %Ln sheets or bars could be saved.</numerusform>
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
    <message numerus="yes">
        <source>%n bundle(s) of %1</source>
        <extracomment>%1 is how many bars are cut at once</extracomment>
        <translation>
            <numerusform>%n bundle of %1</numerusform>
            <numerusform>%n bundles of %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::CostView</name>
    <message numerus="yes">
        <source>Take %Ln missing price(s) from the library</source>
        <translation>
            <numerusform>Take %Ln missing price from the library</numerusform>
            <numerusform>Take %Ln missing prices from the library</numerusform>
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
        <source>Cut %n time(s).</source>
        <translation>
            <numerusform>Cut it %n time.</numerusform>
            <numerusform>Cut it %n times.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::LibraryKeeper</name>
    <message numerus="yes">
        <source>The stock library has %n more sheet(s) of this job as cut than this file has (%1).</source>
        <translation>
            <numerusform>The stock library has %n more sheet of this job as cut than this file has (%1).</numerusform>
            <numerusform>The stock library has %n more sheets of this job as cut than this file has (%1).</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::LibraryPrices</name>
    <message numerus="yes">
        <source>Took %Ln figure(s) from the library.</source>
        <translation>
            <numerusform>Took %Ln figure from the library.</numerusform>
            <numerusform>Took %Ln figures from the library.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list has %Ln price(s).</source>
        <translation>
            <numerusform>The list has %Ln price.</numerusform>
            <numerusform>The list has %Ln prices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It changes %Ln price(s) of this job.</source>
        <translation>
            <numerusform>It changes %Ln price of this job.</numerusform>
            <numerusform>It changes %Ln prices of this job.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) can&apos;t be read. The details say why.</source>
        <translation>
            <numerusform>%Ln row can&apos;t be read. The details say why.</numerusform>
            <numerusform>%Ln rows can&apos;t be read. The details say why.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stored %Ln price(s) in the stock library.</source>
        <translation>
            <numerusform>Stored %Ln price in the stock library.</numerusform>
            <numerusform>Stored %Ln prices in the stock library.</numerusform>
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
    <message numerus="yes">
        <source>%n bar(s) will be taken out of the stock; unlimited stock stays unlimited.</source>
        <translation>
            <numerusform>%n bar will be taken out of the stock; unlimited stock stays unlimited.</numerusform>
            <numerusform>%n bars will be taken out of the stock; unlimited stock stays unlimited.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::OffcutOffer</name>
    <message numerus="yes">
        <source>The stock library has %Ln offcut(s) that this job could use.</source>
        <translation>
            <numerusform>The stock library has %Ln offcut that this job could use.</numerusform>
            <numerusform>The stock library has %Ln offcuts that this job could use.</numerusform>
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
    <message numerus="yes">
        <source>Load %n bar(s)</source>
        <translation>
            <numerusform>Load %n bar</numerusform>
            <numerusform>Load %n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n bar</numerusform>
            <numerusform>%n bars</numerusform>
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
    <name>sheetwise::PlanDetails</name>
    <message numerus="yes">
        <source>%n Other Plan(s)</source>
        <translation>
            <numerusform>%n Other Plan</numerusform>
            <numerusform>%n Other Plans</numerusform>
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
    <message numerus="yes">
        <source>Move %n Part(s)</source>
        <translation>
            <numerusform>Move %n Part</numerusform>
            <numerusform>Move %n Parts</numerusform>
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
        <source>%Ln part(s) could not be placed.</source>
        <translation>
            <numerusform>%Ln part could not be placed.</numerusform>
            <numerusform>%Ln parts could not be placed.</numerusform>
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
