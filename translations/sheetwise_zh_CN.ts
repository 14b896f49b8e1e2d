<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>AlgorithmsCommand</name>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>No length can be more than %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a number such as %1, without a thousands mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CheckCommand</name>
    <message>
        <source>A job file, or an OR-Datasets instance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plan file, in JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is valid (%1).</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message>
        <source>Plan a job, and write the plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a job of a list of parts from a spreadsheet or another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare algorithms on one job or many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that a plan can be cut as its job asks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the algorithms and their parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: sheetwise-cli COMMAND [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lays rectangular parts out on sheets and rolls with the least waste.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“sheetwise-cli COMMAND --help” lists a command&apos;s options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done, 3 some parts are unplaced, 2 bad call or input, 1 anything else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an OR-Datasets instance with its stock as listed (the default), as unlimited sheets, or as a roll: listed, sheets or roll.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut in this style, whatever the job says: guillotine or free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let no part turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1 [options] %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no option --%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is one argument too many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See “%1 --help”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a whole number that is not negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a number of seconds above 0, such as 2.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An output&apos;s name must end in one of these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output would overwrite the input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--as is only for OR-Datasets instances.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CompareCommand</name>
    <message>
        <source>Job files, or OR-Datasets instances.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The algorithms, each with any parameters: vfga,vfga:population=50:stall=3. The default is auto and the five published ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run each with this many seeds. The default is 5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each run this processor time. The default is 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each run this many evaluations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first seed. The default is 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the results as .csv or .pdf. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A parameter in --algorithms needs KEY=VALUE, not “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--algorithms takes at most %1 algorithms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the algorithms could run.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ComparisonReport</name>
    <message>
        <source>The best plan so far, by time (mean over the seeds)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, by evaluations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results over the seeds: least, quartiles, median and most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 used; the first %3 of %4 patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best plans, at one scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison of algorithms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ComparisonText</name>
    <message>
        <source>Lower bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the mean rank of its runs among all runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unplaced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts that its best plan leaves out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole sheets that its best plan takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What its best plan takes, less the largest offcut. Decides between equal costs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation over the seeds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the mean lies above the lower bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time to best (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean processor time until a run had its best plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluations/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layouts tried in a second of processor time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First places</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean gap (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll length (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheets used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock used (m²)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures: sheets, the emptiest counted as far as it is cut into. Lower bound: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures: %1. Lower bound: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Processor time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each run gets %1 s of processor time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each run gets %1 evaluations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each run gets %1 s of processor time or %2 evaluations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seeds: %1, from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer than two algorithms have a result, so there is nothing to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 are level in first place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 leads. It takes 6 jobs or more to tell whether that is chance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 leads. It takes 4 seeds or more to tell whether that is chance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sign test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mann–Whitney test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 wins, and its lead is significant (against %2, %3: %4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 leads, but its lead over %2 is not significant (%3: %4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped before every algorithm had finished a run, so these figures are no fair comparison.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped early. Only the seeds that every algorithm finished count: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jobs that all of them ran: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no result: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>algorithms, and a note on them</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>A comparison needs an algorithm, a seed and a budget.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>part %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the parts can&apos;t be freed by cuts that run edge to edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this needs %1 stages of cuts, and the limit is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a part is not in the job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the wrong size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is on the wrong material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies against its grain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 reaches into the trim or past the edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stock is not in the job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing is cut from it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 overlaps %2, or is less than a kerf from it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 overlaps %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an unplaced part is not in the job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is listed as unplaced without a quantity or a reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 placed or listed as unplaced, but %3 wanted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock %1: %2 used, but %3 in store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sheet is locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no sheet of this stock is left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all of these parts are placed already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genetic algorithm with bottom-left fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plain genetic algorithm on the order and turns of the parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated annealing with bottom-left fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exchanges or turns parts, and accepts a worse layout less often as it cools.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First temperature (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At first, a layout that takes this much more stock is accepted about one time in three. The search ends at a hundredth of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cooling factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each step multiplies the temperature by this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves at each temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many changes each chain tries before it cools.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Independent searches, which can run on different threads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Population</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many layouts evolve together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the search ends, unless the run has a time or evaluation limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossover rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance that two parents are crossed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance that a layout is changed at random.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This search can&apos;t make headway with more than %1 parts of one material, and there are %2. Choose auto.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers without waste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genetic algorithm with improved heuristic recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Builds layers without waste first, then evolves the order in which the other parts fill layers with edge-to-edge cuts. Made for rolls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For each number of layers without waste.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest mutation rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate rises from this to 1 as the parents grow alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inversions in a mutation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many inversions a mutant tries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceptance of worse children</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance that a child stays though it is no better than its parent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genetic placement approach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crosses a small elite with the rest, and puts each part in the lowest empty block. Doesn&apos;t try turning parts. Made for rolls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the population that survives unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper multiplies the length used by a score for the order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score × length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Container for the score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The area that the score assumes, as a multiple of the parts&apos; area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest crossover rate must not be above the highest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest mutation rate must not be above the highest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generations without gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search ends after this many, unless the run has a time or evaluation limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target filling rate (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search ends on reaching it, unless the run has a time or evaluation limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the fittest layouts, and right after a gain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For layouts below the mean, and after a long stall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest crossover rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest crossover rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest mutation rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stall scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After this many generations without gain, the global rates have risen about two thirds of the way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight of the global rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 0 the rates follow each layout&apos;s fitness alone, and at 1 the population&apos;s progress alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hybrid adaptive genetic algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolves the order and turns of the parts, with rates that adapt to each layout and to the search&apos;s progress. Made for filling one sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locally adaptive genetic algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As haga, with rates that follow each layout&apos;s fitness alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Globally adaptive genetic algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As haga, with rates that follow the search&apos;s progress alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simple genetic algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As haga, with fixed rates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This algorithm shares parts out among sheets, so it can&apos;t plan a roll.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossovers for each pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often two parents are crossed before two of their offspring are chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts moved by a mutation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many parts get a random sheet, on average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Improved multi-crossover genetic algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolves which part goes on which sheet, and hands well-filled sheets down to the children. Made for equal sheets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multi-crossover genetic algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As mxgai, with tournaments and two-point crossover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of the parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts are placed from the largest to the smallest by this measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size across the stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size along the stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longer side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom-left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One pass: each part slides into the corner until it is stuck.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom-left fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One pass: each part takes the first place that holds it, holes included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heuristic recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One pass: parts fill layers with edge-to-edge cuts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Improved heuristic recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One pass: layers without waste first, then heuristic recursion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest gap takes the widest part that fits. One pass for each of three ways to choose the gap&apos;s side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The published placement can&apos;t keep to a stage limit, so a guillotine rule placed the parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The published placement can&apos;t promise edge-to-edge cuts, so a guillotine rule placed the parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The algorithm was published for one roll, and was adapted to this stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The algorithm was published for one sheet, and was adapted to this stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The algorithm was published for equal sheets, and was adapted to this stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run ended before the algorithm had placed the parts once, so this is a quick first plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The four factors of stage %1 must add up to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selection factor of stage %1 leaves no room for a child.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection, stage %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossover, stage %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share that is bred by crossing two parents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exchange, stage %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share that is bred by exchanging two parts in the order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation, stage %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share that is bred by turning one part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Varied-factor genetic algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolves the order and turns of the parts, and puts each on the lowest front line. Switches between two sets of factors when it stalls. Made for rolls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generations before a switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stage changes after this many generations without gain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” can&apos;t be negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is over the limit of 100 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the length must be more than 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the width must be more than 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the limit is 200,000 parts in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the banding leaves nothing of the part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the quantity can&apos;t be negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the trim leaves nothing of the stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the cost must be a number from 0 to 10¹⁵</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number of stages can&apos;t be negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the time must be more than 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the limit is 50,000 rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a length is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this text is too long to be a length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the comma in “%1” could mark thousands or decimals; leave it out, or write a decimal point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a length such as 720, 562.5, 23 1/2 or 72 cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best plan in the least time, for every kind of job. It races several methods, and stops early when it has proved that no plan needs less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 made a plan that can&apos;t be cut, so it was withheld. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no algorithm “%1”. Choose from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run ended before every material had its turn; the rest have a quick first plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The algorithm doesn&apos;t suit the stock that the locks and pins leave, so the rest has a quick first plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan to go on from doesn&apos;t match the job. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 long, but the sheet is only %2 long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 long, but the sheet is %2 after its %3 trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 wide, but the roll is only %2 wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 wide, but the roll is %2 after its %3 trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 wide, but the sheet is only %2 wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 wide, but the sheet is %2 after its %3 trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a single stage of rips leaves no lane on the roll for it; allow two stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not placed yet, though there is stock for it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the job has no stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it names no material or thickness, but all the stock does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no stock of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stock that is large enough is used up; add more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; it would fit if its grain let it turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be one of %2, not “%3”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not “%4”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not “%4”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no parameters, so “%2” can&apos;t be set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no parameter “%2”; it has %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The budget ran out before it had placed the parts once.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CutListTexts</name>
    <message>
        <source>The column “%1” is read as “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No headings name the sizes, so the columns are guessed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column gives a quantity, so each row counts once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column gives a quantity, so the stock is unlimited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No columns for the length and the width were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row holds a length and a width that can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not Unicode, and is read as %1. Check the names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The page “%1” is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The page “%1” holds a list too, which is not read.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DelimitedReader</name>
    <message>
        <source>A quotation mark opens a cell here, but none closes it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>&amp;Kitchen, in Millimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bookcase, in Inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signs on a &amp;Roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table I of &amp;Liu et al. (2014)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ExportFlow</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no plan yet. Run the job first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job has changed since this plan was made, so the plan may have the wrong parts or sizes. Run the job again for a plan that matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the Old Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To use up a sheet from which some labels are already gone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Label sheet:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;tart at label:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan places no part, so there is nothing to cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting the plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is exported. The folder also holds older files that are no part of it: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FileAccess</name>
    <message>
        <source>Cannot write %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HabitSurvey</name>
    <message>
        <source>Sizes without a unit are given the unit “%1” as asked, though the file suggests “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes without a unit are given the unit “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thicknesses without a unit are given the unit “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is read with the point as the decimal mark, as in “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is read with the comma as the decimal mark, as in “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Type the parts into the table, paste them from a spreadsheet, or drop a cut list on the window. Tab moves to the next cell and Enter to the next row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under Stock, enter the sheets to cut from. Stock without a length is a roll. A part goes on stock of its own material and thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under Cutting, choose your machine and check the kerf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Run. Stop whenever you like: the best plan so far is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag parts by hand if you wish, then print or export the plan from the File menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Getting Started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Sheetwise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lays rectangular parts out on sheets and rolls with the least waste.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ImportCommand</name>
    <message>
        <source>A list of parts: CSV, TSV, XLSX or ODS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the job to this yaml file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the stock from this list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each material unlimited sheets of this size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim this much off each side of the sheets of --sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the job, and of sizes that name none: mm, cm or in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of a cut. The default is 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The encoding of text files, such as windows-1250.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook page that holds the parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The role of each column in turn, such as name,length,width,ignore,quantity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As --page, for the stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As --columns, for the stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out rows that cannot be read, instead of stopping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only workbooks have pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: cannot be read: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: skipped: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: more rows of that kind: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark could stand for thousands or for decimals. Name the decimal mark with --decimal point or --decimal comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Name them with --%2columns, as in --%2columns name,length,width,quantity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers don&apos;t show which column is which. If the guess is right, pass --%1columns %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some rows cannot be read. Correct them, or leave them out with --skip-bad-rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the length and the width, as in 2440x1220.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The stock names no material, so each material gets all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (parts: %2, area: %3 m²)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no stock yet. Give it some with --sheet or --stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the job file with --output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --sheet or --stock, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--trim needs --sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list&apos;s unit “%1” also applies to --sheet, --trim and --kerf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ImportFlow</name>
    <message>
        <source>Import Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut lists (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>JobFileTexts</name>
    <message>
        <source>This is not a job file. Import a table of parts instead of opening it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a plan file, not a job file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The saved plan does not fit the job, and was left out. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job was not saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job was not saved, since its file would pass the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>JobLimits</name>
    <message>
        <source>A size is past the limit of %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more rows than the limit of %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more parts than the limit of %L1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LabelSheet</name>
    <message>
        <source>Avery %1: %2 labels of %3 × %4 %5 on %6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no label sheet &quot;%1&quot;. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Labeller</name>
    <message>
        <source>Offcut</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>There is no language “%1”. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ListReader</name>
    <message>
        <source>a comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above the header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not cut from sheets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>switched off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden rows are read too, the first being row %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row has another separator than the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no sizes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows below “%1” are read as stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another header, by which the rows below it are read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row has more cells than there are columns; put numbers and names with a comma in quotes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Lays rectangular parts out on sheets and rolls with the least waste.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A job to open, or a table to import.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan the job at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speak this language: en, de, es, fr or zh_CN.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import Parts or Stock…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Par&amp;ts as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Stoc&amp;k as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export Plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print Pre&amp;view…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print &amp;Labels…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste as Ta&amp;ble…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Insert Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;uplicate Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort &amp;Ascending by This Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort D&amp;escending by This Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock &amp;Library…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prefere&amp;nces…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show &amp;Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show Summar&amp;y and Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset Window Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to &amp;Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to Stoc&amp;k</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to C&amp;utting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to Pla&amp;n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Getting Started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Sheetwise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare Algorithms…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PageFlow</name>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PageOutput</name>
    <message>
        <source>Printing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last page is page %1, so the chosen pages are not there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the PDF…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PartDrag</name>
    <message numerus="yes">
        <source>Move %n Part(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Drop on a sheet, or on the tray below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not here: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put aside in the tray</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start a new sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fits at x = %1, y = %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Changes one of %n equal sheet(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PartLabel</name>
    <message>
        <source>Grain %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlanExport</name>
    <message>
        <source>Cutting plan as PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part labels as PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG at true scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DXF for CNC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placements as CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts as CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan as JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the ending names no format. Use one of: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan cannot be cut as it is. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlanOutputs</name>
    <message>
        <source>Write the plan in the format of the file&apos;s ending: %1. A yaml file holds the job with its plan. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper of a PDF: a4 or letter. The default is that of your country.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet of labels, by its Avery number: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave this many labels of the first sheet empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not written, since the plan has no sheets.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlanReport</name>
    <message>
        <source>sheets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>roll: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>utilization: %L1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cost: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unplaced: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not placed: %1 × %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>part %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date: the job was changed after this plan was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to buy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offcuts to take from stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge banding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offcuts to keep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the drawings, # marks a part&apos;s number in the list, a double arrow its grain, and a heavy line inside an edge its banding. Waste is hatched and trim is grey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A white number on black is a step in the list of cuts. The fence setting is the size of the piece between fence and blade. Work from the bottom left corner, and mark each piece that you put aside with its letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes in inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes in cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes in mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kerf %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage limit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Banding is taken off the cut sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut %1×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <comment>noun</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Piece in hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Banding</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Processor cores to use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new language applies from the next start. All languages but English are machine-translated.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Role</name>
    <message>
        <source>Not used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length × width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>May turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>May not turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band, length 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band, length 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band, width 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band, width 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands on the length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands on the width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim, left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim, right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim, bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim, top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RowReader</name>
    <message>
        <source>%1 (column %2): %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The first is in row %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the formula has no saved result; open the workbook and save it again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the spreadsheet has made a date of this cell; format it as text and type it again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the cell holds the error %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the text is longer than the limit of %1 characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes marked with ~ were rounded by the program that wrote them, and are taken as they stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a size such as 720 x 560</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number of 0 or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is past the limit of %L2 parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not length, width or none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A horizontal grain is taken to run along the part&apos;s length, and a vertical one along its width.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts that turn “same as material” are kept from turning, since the file doesn&apos;t say which materials have a grain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sizes are those to cut, so the banding&apos;s thickness is left out and never taken off again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the width is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the length is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows without a quantity count once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows with a quantity of 0 are kept, but not cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some parts are thicker than they are long. Check which column is which, and the units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some parts are smaller than 5 mm. Check the unit and the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock without a length is taken to be a roll.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SheetCaptions</name>
    <message>
        <source>Roll, %1 wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offcut %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At x = %1, y = %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n time(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No material</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n sheet(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SheetFigure</name>
    <message>
        <source>Detail, enlarged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts too small to number here: %1. The CSV of placements lists them all.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SolveCommand</name>
    <message>
        <source>A job file, or an OR-Datasets instance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this algorithm, and not the job&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this time, for all materials together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this many evaluations. Without --time, such a run repeats exactly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start the random numbers from this seed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this many threads. The default is one for each core.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set a parameter of the algorithm. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the saved plan&apos;s locked sheets and pinned parts, and plan the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on from the saved plan, and return none that is worse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--set needs KEY=VALUE, not “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no saved plan that fits the job.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 s, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned in %L1 s, proved optimal (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped after %L1 s (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned in %L1 s (%2).</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StockLibrary</name>
    <message>
        <source>Stock Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another window is writing %1. Try again in a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can&apos;t be written: its folder is read-only or full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stock library holds %1 rows at most.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Suggestion</name>
    <message>
        <source>The choices are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TableColumns</name>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part goes on stock of the same material.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part goes on stock of the same thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many to cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type its name and thickness, such as “Oak 2 mm”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken off all four edges, its own cut included. The last columns set each edge alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>varies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no stock of this material and thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A band without a thickness takes nothing off the cut size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A band of this part is unusually thick. Give its thickness, not its width.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The finished size. Type it as you write it: 720, 23 1/2 or 72 cm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New part…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown on the plan and on labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The side that must run along the stock&apos;s length. With none, the part may turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <comment>grain</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>length</source>
        <comment>grain</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>width</source>
        <comment>grain</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge banding along the length, at the bottom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge banding along the length, at the top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band W1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge banding along the width, on the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band W2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge banding along the width, on the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New stock…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you call this sheet or roll.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along the grain. Leave it empty for a roll.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across the grain, before the trim.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many you have. Leave it empty if you can buy any number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For one sheet, or for one metre of a roll.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A leftover of an earlier job. It is free unless it has a cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off the start of the length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off the end of the length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off the lower long edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off the upper long edge.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TableTexts</name>
    <message>
        <source>This is an old XLS workbook, or one with a password. Save it as XLSX without a password, or as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more columns than the limit of %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more rows than the limit of %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more cells than the limit of %L1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TextEncoding</name>
    <message>
        <source>There is a zero byte, so this is no text file, or a damaged one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no encoding named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is not valid %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ValueReader</name>
    <message>
        <source>“%1” cannot be “%2”. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has format %1, from a newer version of Sheetwise. This version reads format 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version reads format 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected keys with values here, each written as “key: value” with a space after the colon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a space after the colon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between braces, a comma ends the value: use a decimal point, or put the value in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no key “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be a list. Start each of its rows with “- ”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be a single value. Put a text with brackets in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a whole number that is not negative, such as 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A job has a limit of %L1 parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a plain number, with a point as its decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>%1 ft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>along length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>along width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Banding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L1</source>
        <comment>first edge along the length</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L2</source>
        <comment>second edge along the length</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W1</source>
        <comment>first edge along the width</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W2</source>
        <comment>second edge along the width</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut from roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rip, top edge to fence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crosscut, right edge to fence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crosscut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>offcut %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WorkbookTexts</name>
    <message>
        <source>The workbook is damaged, or has a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook holds more files than the limit of %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This archive is neither an XLSX nor an ODS workbook.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>YamlTreeBuilder</name>
    <message>
        <source>There is a control character in this line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What follows is nested in brackets or quotes for more than the limit of 1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indent with spaces, not tabs, and put a name with special characters in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the quotes, the brackets and the indentation (spaces, not tabs) from line %1 on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid YAML or JSON (%1). %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a comma or bracket is out of place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This alias stands inside its own anchor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values are nested deeper than the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The aliases unfold to more than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second document starts here, but a file holds only one. Check the indentation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This list is too long. The limits are %L1 rows and %L2 parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A key must be a plain word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than %1 keys in one place.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::ComparisonView</name>
    <message>
        <source>Algorithm to look at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed to look at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By evaluations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adaptation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed %1 (best)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, seed %2: none of its settings adapt</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::ComparisonWindow</name>
    <message>
        <source>&amp;Use this plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare algorithms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the best plan of the chosen run into the job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report as &amp;PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures as &amp;CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Compare to start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job has no parts yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a compared plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>comparison</source>
        <comment>a file&apos;s name</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job has changed since this comparison.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is now the job&apos;s plan.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::ContestForm</name>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Parameters…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Algorithms to compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Algorithms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Budget for each run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each run gets one thread, and only the processor time that it uses is counted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an algorithm twice to compare two sets of its parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::ConvergenceChart</name>
    <message>
        <source>Convergence chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Run to watch the plan improve here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::CurveChart</name>
    <message>
        <source>Chart of the best plan so far</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::CutSteps</name>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps at the saw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With free cuts, the machine follows each part&apos;s outline, so there are no steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps appear when there is a finished plan that matches the job.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In hand: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fence: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gives: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n cut(s), %1 in all.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n sheet(s) like this.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::CuttingPanel</name>
    <message>
        <source>Panel saw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table saw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CNC router</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take edge banding off the cut size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets the cuts, kerf and stages that are usual for a machine. Check the kerf against your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge to edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saws, shears and glass cutters cut from edge to edge. Routers and lasers cut freely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stage is one round of parallel cuts. The last cut that only frees a part is not counted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Either way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crosscut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rip runs along the stock&apos;s length, a crosscut across it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts are cut smaller by the thickness of their bands, so they finish at the size typed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A leftover at least this long and this wide is kept as an offcut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width that the blade or bit takes away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest offcut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Narrowest offcut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Cutting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Machine</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::Document</name>
    <message>
        <source>Restore Typing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::FileFlow</name>
    <message>
        <source>No safety copy could be made, so save your work yourself. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jobs (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OR-Datasets instances (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheets that it lists, in their quantities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any number of its sheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What should the parts be cut from?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheetwise ended before your changes to “%1” were saved. It kept a copy from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some marked entries can&apos;t be read, such as “%1”. They would be saved with the values that they had before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed “%1” since you opened or saved it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add to the job&apos;s parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add to the job&apos;s stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace the job&apos;s parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace the job&apos;s stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows: %L1, parts: %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More such rows, marked in the table: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 cannot be read. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns have the roles that you last gave to a file with this header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is skipped: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was guessed, and no row is skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the columns of the length and the width, above the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each sheet to add a length and a width, as in 2440 × 1220, or untick it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What does “%1” in row %2 mean?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thousands: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimals: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers don&apos;t show which column is which. Check the roles above the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some rows cannot be read (%L1). Correct the roles or the file, or import the rest without them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;List of:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Page:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For sizes that have no unit in their cell or heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Decimal mark:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point (1,200.5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma (1.200,5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &amp;Columns Are Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Them &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s rows, and how each is read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guesses and skipped rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Materials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Guesses and skipped rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::JobPane</name>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Job name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How lengths are shown and typed. The parts keep their real sizes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type below, paste from a spreadsheet or drop a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting (kerf %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename Job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the parts to cut first: a length and a width for each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the stock to cut from first: a sheet&apos;s length and width, or a roll&apos;s width.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::JobTable</name>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copied cells don&apos;t fit here. Paste them further to the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::JobTableModel</name>
    <message>
        <source>Edit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table can hold at most %L1 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A job can hold at most %L1 parts in all.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::LayoutGrid</name>
    <message>
        <source>Layouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 used, seed %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 used, seed %2, adapted</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::MainWindow</name>
    <message>
        <source>This is an example. Change it as you like, or choose File &gt; New for a job of your own.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::MarkCutDialog</name>
    <message>
        <source>Do the same in the stock &amp;library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the cut &amp;parts off the list of parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is cleared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n sheet(s) will be taken out of the stock; unlimited stock stays unlimited.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n offcut(s) will be added to the stock:</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No leftover is large enough to keep.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::OffcutList</name>
    <message>
        <source>Offcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No material</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::ParameterDialog</name>
    <message>
        <source>From %1 to %2; the default is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore the Paper&apos;s Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore Defaults</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanActions</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit All Sheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom to &amp;Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotat&amp;e</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to &amp;Tray</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pin in Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lock Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release &amp;All Pins and Locks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn the selected parts a quarter turn (R)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the selected parts where they are when the rest is optimized (P)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the current sheet as it is (L)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Move To</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Move %n Part(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Sheet: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other sheet has room</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanEditor</name>
    <message>
        <source>Not moved: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Nudge %n Part(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotate %n Part(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n Part(s) to Tray</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No sheet has room for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Pin %n Part(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n Part(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Lock Sheet %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock Sheet %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release All Pins and Locks</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanPane</name>
    <message>
        <source>Show how the algorithm adapts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start by entering the parts to cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next, enter the sheets or rolls to cut them from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the kerf under Cutting, then press Run.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanPanel</name>
    <message>
        <source>&amp;Optimize the Rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan afresh all that is not pinned or locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep Improving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search on from this plan. The result is never worse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mark as Cut…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the used sheets out of the stock and put the offcuts in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Cuts and Offcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step through the cuts, and list the offcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No part is placed. Point at a part in the tray below to see why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the parts to cut into the table, or paste them from a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the sheets or rolls to cut from to the stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Run to lay the parts out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job has changed since this plan was made. Press Run for a new plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job has changed since this plan was made. “Optimize the Rest” makes a new plan and keeps the pins and locks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The job has changed since this plan was made. “Optimize the Rest” makes a new plan, but %n pinned or locked part(s) can&apos;t stay in place.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanView</name>
    <message>
        <source>Layout of the sheets</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::PreviewDialog</name>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll, %1 wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock: %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock: any number of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>grain along length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>grain along width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>banded edges: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::ReplayBar</name>
    <message>
        <source>Replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part by part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the parts of this plan being placed one by one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part %L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan %L1 of %L2, after %L3 s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::ResultsTable</name>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::RoleHeader</name>
    <message>
        <source>Role of column %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::Runner</name>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimize the Rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep Improving</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::SolverPicker</name>
    <message>
        <source>&amp;Parameters…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <comment>seconds</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many seconds to search. With 0, the algorithm decides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another seed makes the search take other paths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Parameters</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::SpreadChart</name>
    <message>
        <source>Box plot over the seeds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results over the seeds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::StockLibraryDialog</name>
    <message>
        <source>Stock Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The materials, sizes, prices and offcuts that all jobs share. “Use in Job” copies the selected rows into the job, or with none selected, all that suit its parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use in Job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add the Job&apos;s Stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These cells don&apos;t match the columns. Import them into the job&apos;s stock, and add that here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the Job&apos;s Stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) added.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The library has all of the job&apos;s stock already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has no stock of the parts&apos; materials. Select the rows to use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Stock from the Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard your changes to the library?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::SummaryPanel</name>
    <message>
        <source>Parts that could not be placed: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proved optimal: no plan costs less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All parts are placed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>All parts are placed. No plan takes fewer than %Ln sheet(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>All parts are placed. No plan costs less than %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All parts are placed. No plan takes less than %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Utilization</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unplaced parts and notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan is stale: the job has changed since it was made. Press Run for a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a better plan. Stop keeps the best so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More rows with unplaced parts: %L1. The exported PDF lists them all.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::ThemedChartView</name>
    <message>
        <source>Roll length (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock (m²)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::TotalsTable</name>
    <message>
        <source>Totals for each material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add sheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For materials that have no stock. Double-click a size to change it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 ft²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In stock</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sheetwise::Tray</name>
    <message>
        <source>All parts are placed. Drag one here to put it aside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unplaced parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tray</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Tray
%n unplaced</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>New sheet
%1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
