<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>AlgorithmsCommand</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>No length can be more than %1 m.</source>
        <translation>长度不能超过 %1 m。</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %L1.</source>
        <translation>请输入 0 至 %L1 的整数。</translation>
    </message>
    <message>
        <source>Type a number such as %1, without a thousands mark.</source>
        <translation>请输入 %1 这样的数字，不要带千位分隔符。</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>请选择以下之一：%1。</translation>
    </message>
    <message>
        <source>the point in “%1” could mark thousands or decimals; leave it out for thousands, or add a 0 to the decimals</source>
        <translation>“%1”中的点可能是千位分隔符，也可能是小数点；若表示千位请去掉，若表示小数请在末尾补一个 0</translation>
    </message>
</context>
<context>
    <name>CheckCommand</name>
    <message>
        <source>A job file, or an OR-Datasets instance.</source>
        <translation>任务文件或 OR-Datasets 算例。</translation>
    </message>
    <message>
        <source>A plan file, in JSON.</source>
        <translation>JSON 格式的方案文件。</translation>
    </message>
    <message>
        <source>The plan is not valid.</source>
        <translation>方案无效。</translation>
    </message>
    <message>
        <source>The plan is valid (%1).</source>
        <translation>方案有效（%1）。</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message>
        <source>Plan a job, and write the plan.</source>
        <translation>为任务排样并输出方案。</translation>
    </message>
    <message>
        <source>Make a job of a list of parts from a spreadsheet or another program.</source>
        <translation>用电子表格或其他程序的零件清单创建任务。</translation>
    </message>
    <message>
        <source>Compare algorithms on one job or many.</source>
        <translation>在一个或多个任务上比较算法。</translation>
    </message>
    <message>
        <source>Check that a plan can be cut as its job asks.</source>
        <translation>检查方案能否按任务要求切割。</translation>
    </message>
    <message>
        <source>List the algorithms and their parameters.</source>
        <translation>列出算法及其参数。</translation>
    </message>
    <message>
        <source>Usage: sheetwise-cli COMMAND [options]</source>
        <translation>用法：sheetwise-cli COMMAND [选项]</translation>
    </message>
    <message>
        <source>Lays rectangular parts out on sheets and rolls with the least waste.</source>
        <translation>在板材和卷材上排布矩形零件，使废料最少。</translation>
    </message>
    <message>
        <source>“sheetwise-cli COMMAND --help” lists a command&apos;s options.</source>
        <translation>“sheetwise-cli COMMAND --help”可列出命令的选项。</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 3 some parts are unplaced, 2 bad call or input, 1 anything else.</source>
        <translation>退出状态：0 完成，3 有零件未排入，2 调用或输入有误，1 其他情况。</translation>
    </message>
    <message>
        <source>There is no command “%1”. %2</source>
        <translation>没有“%1”这个命令。%2</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>无法写入标准输出。</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Open an OR-Datasets instance with its stock as listed (the default), as unlimited sheets, or as a roll: listed, sheets or roll.</source>
        <translation>打开 OR-Datasets 算例时，原料按所列数量（默认）、不限量板材或卷材处理：listed、sheets 或 roll。</translation>
    </message>
    <message>
        <source>Cut in this style, whatever the job says: guillotine or free.</source>
        <translation>不论任务如何设置，都按此方式切割：guillotine（一刀切）或 free（自由切割）。</translation>
    </message>
    <message>
        <source>Let no part turn.</source>
        <translation>禁止所有零件旋转。</translation>
    </message>
    <message>
        <source>Usage: %1 [options] %2</source>
        <translation>用法：%1 [选项] %2</translation>
    </message>
    <message>
        <source>There is no option --%1. %2</source>
        <translation>没有 --%1 这个选项。%2</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>缺少 %1。</translation>
    </message>
    <message>
        <source>“%1” is one argument too many.</source>
        <translation>参数“%1”是多余的。</translation>
    </message>
    <message>
        <source>See “%1 --help”.</source>
        <translation>请参见“%1 --help”。</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. %3</source>
        <translation>--%1 不能为“%2”。%3</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2.</source>
        <translation>必须是 %1 至 %2 的整数。</translation>
    </message>
    <message>
        <source>It must be a whole number that is not negative.</source>
        <translation>必须是非负整数。</translation>
    </message>
    <message>
        <source>It must be a number of seconds above 0, such as 2.5.</source>
        <translation>必须是大于 0 的秒数，如 2.5。</translation>
    </message>
    <message>
        <source>An output&apos;s name must end in one of these: %1.</source>
        <translation>输出文件名必须以下列之一结尾：%1。</translation>
    </message>
    <message>
        <source>The output would overwrite the input.</source>
        <translation>输出文件会覆盖输入文件。</translation>
    </message>
    <message>
        <source>--as is only for OR-Datasets instances.</source>
        <translation>--as 仅适用于 OR-Datasets 算例。</translation>
    </message>
</context>
<context>
    <name>CompareCommand</name>
    <message>
        <source>Job files, or OR-Datasets instances.</source>
        <translation>任务文件或 OR-Datasets 算例，可以有多个。</translation>
    </message>
    <message>
        <source>The algorithms, each with any parameters: vfga,vfga:population=50:stall=3. The default is auto and the five published ones.</source>
        <translation>要比较的算法，各自可带参数：vfga,vfga:population=50:stall=3。默认为 auto 和五种已发表的算法。</translation>
    </message>
    <message>
        <source>Run each with this many seeds. The default is 5.</source>
        <translation>每种算法运行的种子个数。默认为 5。</translation>
    </message>
    <message>
        <source>Give each run this processor time. The default is 1.</source>
        <translation>每次运行的处理器时间。默认为 1。</translation>
    </message>
    <message>
        <source>Give each run this many evaluations.</source>
        <translation>每次运行的评估次数。</translation>
    </message>
    <message>
        <source>The first seed. The default is 1.</source>
        <translation>起始种子。默认为 1。</translation>
    </message>
    <message>
        <source>Write the results as .csv or .pdf. May be repeated.</source>
        <translation>将结果写为 .csv 或 .pdf。可重复指定。</translation>
    </message>
    <message>
        <source>A parameter in --algorithms needs KEY=VALUE, not “%1”.</source>
        <translation>--algorithms 中的参数须写成 KEY=VALUE，而不是“%1”。</translation>
    </message>
    <message>
        <source>--algorithms takes at most %1 algorithms.</source>
        <translation>--algorithms 最多接受 %1 种算法。</translation>
    </message>
    <message>
        <source>%1: %2 done</source>
        <translation>%1：已完成 %2</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>全部任务</translation>
    </message>
    <message>
        <source>None of the algorithms could run.</source>
        <translation>所有算法都无法运行。</translation>
    </message>
</context>
<context>
    <name>ComparisonReport</name>
    <message>
        <source>The best plan so far, by time (mean over the seeds)</source>
        <translation>当前最佳方案随时间的变化（各种子的平均值）</translation>
    </message>
    <message>
        <source>The same, by evaluations</source>
        <translation>同上，按评估次数</translation>
    </message>
    <message>
        <source>Results over the seeds: least, quartiles, median and most</source>
        <translation>各种子的结果：最小值、四分位数、中位数和最大值</translation>
    </message>
    <message>
        <source>%1: %2 used</source>
        <translation>%1：利用率 %2</translation>
    </message>
    <message>
        <source>%1: %2 used; the first %3 of %4 patterns</source>
        <translation>%1：利用率 %2；共 %4 种排样图，显示前 %3 种</translation>
    </message>
    <message>
        <source>The best plans, at one scale</source>
        <translation>各最佳方案（同一比例）</translation>
    </message>
    <message>
        <source>Comparison of algorithms</source>
        <translation>算法比较</translation>
    </message>
    <message>
        <source>Comparison: %1</source>
        <translation>比较：%1</translation>
    </message>
</context>
<context>
    <name>ComparisonText</name>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>名次</translation>
    </message>
    <message>
        <source>By the mean rank of its runs among all runs</source>
        <translation>依据其各次运行在全部运行中的平均排名</translation>
    </message>
    <message>
        <source>Unplaced</source>
        <translation>未排入</translation>
    </message>
    <message>
        <source>Parts that its best plan leaves out</source>
        <translation>其最佳方案未能排入的零件数</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>板材数</translation>
    </message>
    <message>
        <source>Whole sheets that its best plan takes</source>
        <translation>其最佳方案所用的整板数</translation>
    </message>
    <message>
        <source>What its best plan takes, less the largest offcut. Decides between equal costs.</source>
        <translation>其最佳方案的用料减去最大余料。成本相同时以此分高下。</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>The standard deviation over the seeds</source>
        <translation>各种子结果的标准差</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>差距 (%)</translation>
    </message>
    <message>
        <source>How far the mean lies above the lower bound</source>
        <translation>平均值高出下界的幅度</translation>
    </message>
    <message>
        <source>Time to best (s)</source>
        <translation>达到最佳用时 (s)</translation>
    </message>
    <message>
        <source>The mean processor time until a run had its best plan</source>
        <translation>一次运行得到其最佳方案所需的平均处理器时间</translation>
    </message>
    <message>
        <source>Evaluations/s</source>
        <translation>评估次数/s</translation>
    </message>
    <message>
        <source>Layouts tried in a second of processor time</source>
        <translation>每秒处理器时间内尝试的排样数</translation>
    </message>
    <message>
        <source>Mean place</source>
        <translation>平均名次</translation>
    </message>
    <message>
        <source>First places</source>
        <translation>第一名次数</translation>
    </message>
    <message>
        <source>Mean gap (%)</source>
        <translation>平均差距 (%)</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Roll length (%1)</source>
        <translation>卷材长度 (%1)</translation>
    </message>
    <message>
        <source>Sheets used</source>
        <translation>板材用量</translation>
    </message>
    <message>
        <source>Stock used (m²)</source>
        <translation>原料用量 (m²)</translation>
    </message>
    <message>
        <source>Figures: sheets, the emptiest counted as far as it is cut into. Lower bound: %1.</source>
        <translation>数值：板材张数，最空的一张只计到切入处。下界：%1。</translation>
    </message>
    <message>
        <source>Figures: %1. Lower bound: %2.</source>
        <translation>数值：%1。下界：%2。</translation>
    </message>
    <message>
        <source>Processor time (s)</source>
        <translation>处理器时间 (s)</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>评估次数</translation>
    </message>
    <message>
        <source>Each run gets %1 s of processor time.</source>
        <translation>每次运行可用 %1 秒处理器时间。</translation>
    </message>
    <message>
        <source>Each run gets %1 evaluations.</source>
        <translation>每次运行可评估 %1 次。</translation>
    </message>
    <message>
        <source>Each run gets %1 s of processor time or %2 evaluations.</source>
        <translation>每次运行可用 %1 秒处理器时间或评估 %2 次。</translation>
    </message>
    <message>
        <source>Seeds: %1, from %2.</source>
        <translation>种子：%1 个，从 %2 开始。</translation>
    </message>
    <message>
        <source>Fewer than two algorithms have a result, so there is nothing to compare.</source>
        <translation>有结果的算法不足两种，无从比较。</translation>
    </message>
    <message>
        <source>%1 and %2 are level in first place.</source>
        <translation>%1 与 %2 并列第一。</translation>
    </message>
    <message>
        <source>%1 leads. It takes 6 jobs or more to tell whether that is chance.</source>
        <translation>%1 领先。至少需要 6 个任务才能判断这是否出于偶然。</translation>
    </message>
    <message>
        <source>%1 leads. It takes 4 seeds or more to tell whether that is chance.</source>
        <translation>%1 领先。至少需要 4 个种子才能判断这是否出于偶然。</translation>
    </message>
    <message>
        <source>sign test</source>
        <translation>符号检验</translation>
    </message>
    <message>
        <source>Mann–Whitney test</source>
        <translation>Mann–Whitney 检验</translation>
    </message>
    <message>
        <source>%1 wins, and its lead is significant (against %2, %3: %4).</source>
        <translation>%1 胜出，且优势显著（对比 %2，%3：%4）。</translation>
    </message>
    <message>
        <source>%1 leads, but its lead over %2 is not significant (%3: %4).</source>
        <translation>%1 领先，但对 %2 的优势不显著（%3：%4）。</translation>
    </message>
    <message>
        <source>Stopped before every algorithm had finished a run, so these figures are no fair comparison.</source>
        <translation>停止时尚有算法未完成一次运行，因此这些数值不能用作公平比较。</translation>
    </message>
    <message>
        <source>Stopped early. Only the seeds that every algorithm finished count: %1 of %2.</source>
        <translation>已提前停止。只计入所有算法都已完成的种子：%2 个中的 %1 个。</translation>
    </message>
    <message>
        <source>Jobs that all of them ran: %L1.</source>
        <translation>所有算法都运行过的任务：%L1 个。</translation>
    </message>
    <message>
        <source>%1 has no result: %2</source>
        <translation>%1 没有结果：%2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>algorithms, and a note on them</comment>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>A comparison needs an algorithm, a seed and a budget.</source>
        <translation>比较需要算法、种子和运算限额。</translation>
    </message>
    <message>
        <source>part %1</source>
        <translation>零件 %1</translation>
    </message>
    <message>
        <source>the parts can&apos;t be freed by cuts that run edge to edge</source>
        <translation>无法用贯通切割分出这些零件</translation>
    </message>
    <message>
        <source>this needs %1 stages of cuts, and the limit is %2</source>
        <translation>需要 %1 个切割阶段，而上限为 %2</translation>
    </message>
    <message>
        <source>a part is not in the job</source>
        <translation>有零件不在任务中</translation>
    </message>
    <message>
        <source>%1 has the wrong size</source>
        <translation>%1 的尺寸不对</translation>
    </message>
    <message>
        <source>%1 is on the wrong material</source>
        <translation>%1 所在的材料不对</translation>
    </message>
    <message>
        <source>%1 lies against its grain</source>
        <translation>%1 的纹理方向不对</translation>
    </message>
    <message>
        <source>%1 reaches into the trim or past the edge</source>
        <translation>%1 伸入修边区或超出边缘</translation>
    </message>
    <message>
        <source>the stock is not in the job</source>
        <translation>该原料不在任务中</translation>
    </message>
    <message>
        <source>nothing is cut from it</source>
        <translation>没有从中切出任何零件</translation>
    </message>
    <message>
        <source>%1 overlaps %2, or is less than a kerf from it</source>
        <translation>%1 与 %2 重叠，或间距小于锯缝</translation>
    </message>
    <message>
        <source>%1 overlaps %2</source>
        <translation>%1 与 %2 重叠</translation>
    </message>
    <message>
        <source>an unplaced part is not in the job</source>
        <translation>有未排入的零件不在任务中</translation>
    </message>
    <message>
        <source>%1 is listed as unplaced without a quantity or a reason</source>
        <translation>%1 被列为未排入，但缺少数量或原因</translation>
    </message>
    <message>
        <source>%1: %2 placed or listed as unplaced, but %3 wanted</source>
        <translation>%1：已排入和列为未排入的共 %2 件，但需要 %3 件</translation>
    </message>
    <message>
        <source>Stock %1: %2 used, but %3 in store</source>
        <translation>原料 %1：用了 %2，但库存为 %3</translation>
    </message>
    <message>
        <source>Sheet %1: %2</source>
        <translation>板材 %1：%2</translation>
    </message>
    <message>
        <source>the sheet is locked</source>
        <translation>该板材已锁定</translation>
    </message>
    <message>
        <source>no sheet of this stock is left</source>
        <translation>这种原料已没有剩余板材</translation>
    </message>
    <message>
        <source>all of these parts are placed already</source>
        <translation>这些零件已全部排入</translation>
    </message>
    <message>
        <source>Temperature (%)</source>
        <translation>温度 (%)</translation>
    </message>
    <message>
        <source>Genetic algorithm with bottom-left fill</source>
        <translation>遗传算法（左下填充）</translation>
    </message>
    <message>
        <source>A plain genetic algorithm on the order and turns of the parts.</source>
        <translation>对零件的顺序和旋转进行优化的普通遗传算法。</translation>
    </message>
    <message>
        <source>Simulated annealing with bottom-left fill</source>
        <translation>模拟退火（左下填充）</translation>
    </message>
    <message>
        <source>Exchanges or turns parts, and accepts a worse layout less often as it cools.</source>
        <translation>交换或旋转零件；温度越低，越少接受较差的排样。</translation>
    </message>
    <message>
        <source>First temperature (%)</source>
        <translation>初始温度 (%)</translation>
    </message>
    <message>
        <source>At first, a layout that takes this much more stock is accepted about one time in three. The search ends at a hundredth of it.</source>
        <translation>开始时，用料多出这一比例的排样约有三分之一的机会被接受。温度降到它的百分之一时搜索结束。</translation>
    </message>
    <message>
        <source>Cooling factor</source>
        <translation>降温系数</translation>
    </message>
    <message>
        <source>Each step multiplies the temperature by this.</source>
        <translation>每一步都将温度乘以此值。</translation>
    </message>
    <message>
        <source>Moves at each temperature</source>
        <translation>每个温度的尝试次数</translation>
    </message>
    <message>
        <source>How many changes each chain tries before it cools.</source>
        <translation>每条链在降温前尝试多少次变动。</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>链数</translation>
    </message>
    <message>
        <source>Independent searches, which can run on different threads.</source>
        <translation>相互独立的搜索，可在不同线程上运行。</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>种群规模</translation>
    </message>
    <message>
        <source>How many layouts evolve together.</source>
        <translation>一同进化的排样个数。</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>进化代数</translation>
    </message>
    <message>
        <source>When the search ends, unless the run has a time or evaluation limit.</source>
        <translation>达到此代数时搜索结束，除非运行设有时间或评估次数限制。</translation>
    </message>
    <message>
        <source>Crossover rate</source>
        <translation>交叉率</translation>
    </message>
    <message>
        <source>The chance that two parents are crossed.</source>
        <translation>两个父代发生交叉的概率。</translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation>变异率</translation>
    </message>
    <message>
        <source>The chance that a layout is changed at random.</source>
        <translation>排样被随机改变的概率。</translation>
    </message>
    <message>
        <source>This search can&apos;t make headway with more than %1 parts of one material, and there are %2. Choose auto.</source>
        <translation>同一材料的零件超过 %1 件时，此搜索难有进展，而现在有 %2 件。请选择 auto。</translation>
    </message>
    <message>
        <source>Layers without waste</source>
        <translation>无废料层数</translation>
    </message>
    <message>
        <source>Genetic algorithm with improved heuristic recursion</source>
        <translation>遗传算法（改进启发式递归）</translation>
    </message>
    <message>
        <source>Builds layers without waste first, then evolves the order in which the other parts fill layers with edge-to-edge cuts. Made for rolls.</source>
        <translation>先构建无废料的层，再进化其余零件以贯通切割方式填入各层的顺序。为卷材设计。</translation>
    </message>
    <message>
        <source>For each number of layers without waste.</source>
        <translation>针对每一种无废料层数。</translation>
    </message>
    <message>
        <source>Lowest mutation rate</source>
        <translation>最低变异率</translation>
    </message>
    <message>
        <source>The rate rises from this to 1 as the parents grow alike.</source>
        <translation>父代越相似，变异率越高，从此值升至 1。</translation>
    </message>
    <message>
        <source>Inversions in a mutation</source>
        <translation>每次变异的逆转次数</translation>
    </message>
    <message>
        <source>How many inversions a mutant tries.</source>
        <translation>一个变异个体尝试多少次逆转。</translation>
    </message>
    <message>
        <source>Acceptance of worse children</source>
        <translation>较差子代接受率</translation>
    </message>
    <message>
        <source>The chance that a child stays though it is no better than its parent.</source>
        <translation>子代不优于父代时仍被保留的概率。</translation>
    </message>
    <message>
        <source>Genetic placement approach</source>
        <translation>遗传放置法</translation>
    </message>
    <message>
        <source>Crosses a small elite with the rest, and puts each part in the lowest empty block. Doesn&apos;t try turning parts. Made for rolls.</source>
        <translation>让少数精英与其余个体交叉，并把每个零件放入最低的空块。不尝试旋转零件。为卷材设计。</translation>
    </message>
    <message>
        <source>Elite</source>
        <translation>精英比例</translation>
    </message>
    <message>
        <source>The share of the population that survives unchanged.</source>
        <translation>种群中原样保留的比例。</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>适应度</translation>
    </message>
    <message>
        <source>The paper multiplies the length used by a score for the order.</source>
        <translation>论文将所用长度乘以该顺序的得分。</translation>
    </message>
    <message>
        <source>Score × length</source>
        <translation>得分 × 长度</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Container for the score</source>
        <translation>计分所用容器</translation>
    </message>
    <message>
        <source>The area that the score assumes, as a multiple of the parts&apos; area.</source>
        <translation>计分时假定的面积，以零件总面积的倍数表示。</translation>
    </message>
    <message>
        <source>The lowest crossover rate must not be above the highest.</source>
        <translation>最低交叉率不能高于最高交叉率。</translation>
    </message>
    <message>
        <source>The lowest mutation rate must not be above the highest.</source>
        <translation>最低变异率不能高于最高变异率。</translation>
    </message>
    <message>
        <source>Generations without gain</source>
        <translation>无改进代数</translation>
    </message>
    <message>
        <source>The search ends after this many, unless the run has a time or evaluation limit.</source>
        <translation>连续这么多代无改进后搜索结束，除非运行设有时间或评估次数限制。</translation>
    </message>
    <message>
        <source>Target filling rate (%)</source>
        <translation>目标填充率 (%)</translation>
    </message>
    <message>
        <source>The search ends on reaching it, unless the run has a time or evaluation limit.</source>
        <translation>达到此值时搜索结束，除非运行设有时间或评估次数限制。</translation>
    </message>
    <message>
        <source>For the fittest layouts, and right after a gain.</source>
        <translation>用于适应度最高的排样，以及刚有改进时。</translation>
    </message>
    <message>
        <source>For layouts below the mean, and after a long stall.</source>
        <translation>用于低于平均水平的排样，以及长期停滞后。</translation>
    </message>
    <message>
        <source>Lowest crossover rate</source>
        <translation>最低交叉率</translation>
    </message>
    <message>
        <source>Highest crossover rate</source>
        <translation>最高交叉率</translation>
    </message>
    <message>
        <source>Highest mutation rate</source>
        <translation>最高变异率</translation>
    </message>
    <message>
        <source>Stall scale</source>
        <translation>停滞尺度</translation>
    </message>
    <message>
        <source>After this many generations without gain, the global rates have risen about two thirds of the way.</source>
        <translation>连续这么多代无改进后，全局概率约完成三分之二的升幅。</translation>
    </message>
    <message>
        <source>Weight of the global rate</source>
        <translation>全局概率的权重</translation>
    </message>
    <message>
        <source>At 0 the rates follow each layout&apos;s fitness alone, and at 1 the population&apos;s progress alone.</source>
        <translation>为 0 时，概率只取决于各排样的适应度；为 1 时，只取决于种群的进展。</translation>
    </message>
    <message>
        <source>Hybrid adaptive genetic algorithm</source>
        <translation>混合自适应遗传算法</translation>
    </message>
    <message>
        <source>Evolves the order and turns of the parts, with rates that adapt to each layout and to the search&apos;s progress. Made for filling one sheet.</source>
        <translation>进化零件的顺序和旋转，概率随各排样和搜索进展自适应调整。为排满单张板材设计。</translation>
    </message>
    <message>
        <source>Locally adaptive genetic algorithm</source>
        <translation>局部自适应遗传算法</translation>
    </message>
    <message>
        <source>As haga, with rates that follow each layout&apos;s fitness alone.</source>
        <translation>同 haga，但概率只取决于各排样的适应度。</translation>
    </message>
    <message>
        <source>Globally adaptive genetic algorithm</source>
        <translation>全局自适应遗传算法</translation>
    </message>
    <message>
        <source>As haga, with rates that follow the search&apos;s progress alone.</source>
        <translation>同 haga，但概率只取决于搜索进展。</translation>
    </message>
    <message>
        <source>Simple genetic algorithm</source>
        <translation>简单遗传算法</translation>
    </message>
    <message>
        <source>As haga, with fixed rates.</source>
        <translation>同 haga，但概率固定。</translation>
    </message>
    <message>
        <source>This algorithm shares parts out among sheets, so it can&apos;t plan a roll.</source>
        <translation>此算法把零件分配到各张板材，因此不能为卷材排样。</translation>
    </message>
    <message>
        <source>Crossovers for each pair</source>
        <translation>每对父代的交叉次数</translation>
    </message>
    <message>
        <source>How often two parents are crossed before two of their offspring are chosen.</source>
        <translation>两个父代交叉多少次后，再从其后代中选出两个。</translation>
    </message>
    <message>
        <source>Parts moved by a mutation</source>
        <translation>每次变异移动的零件数</translation>
    </message>
    <message>
        <source>How many parts get a random sheet, on average.</source>
        <translation>平均有多少零件被随机分配板材。</translation>
    </message>
    <message>
        <source>Improved multi-crossover genetic algorithm</source>
        <translation>改进多交叉遗传算法</translation>
    </message>
    <message>
        <source>Evolves which part goes on which sheet, and hands well-filled sheets down to the children. Made for equal sheets.</source>
        <translation>进化零件在各板材上的分配，并把排得较满的板材传给子代。为同规格板材设计。</translation>
    </message>
    <message>
        <source>Multi-crossover genetic algorithm</source>
        <translation>多交叉遗传算法</translation>
    </message>
    <message>
        <source>As mxgai, with tournaments and two-point crossover.</source>
        <translation>同 mxgai，但采用锦标赛选择和两点交叉。</translation>
    </message>
    <message>
        <source>Order of the parts</source>
        <translation>零件顺序</translation>
    </message>
    <message>
        <source>Parts are placed from the largest to the smallest by this measure.</source>
        <translation>按此指标从大到小放置零件。</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Size across the stock</source>
        <translation>沿原料宽度的尺寸</translation>
    </message>
    <message>
        <source>Size along the stock</source>
        <translation>沿原料长度的尺寸</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>周长</translation>
    </message>
    <message>
        <source>Longer side</source>
        <translation>较长边</translation>
    </message>
    <message>
        <source>Bottom-left</source>
        <translation>左下算法</translation>
    </message>
    <message>
        <source>One pass: each part slides into the corner until it is stuck.</source>
        <translation>单遍：每个零件向角落滑动，直到无法移动。</translation>
    </message>
    <message>
        <source>Bottom-left fill</source>
        <translation>左下填充</translation>
    </message>
    <message>
        <source>One pass: each part takes the first place that holds it, holes included.</source>
        <translation>单遍：每个零件放入第一个容得下的位置，包括空洞。</translation>
    </message>
    <message>
        <source>Heuristic recursion</source>
        <translation>启发式递归</translation>
    </message>
    <message>
        <source>One pass: parts fill layers with edge-to-edge cuts.</source>
        <translation>单遍：零件以贯通切割方式逐层填入。</translation>
    </message>
    <message>
        <source>Improved heuristic recursion</source>
        <translation>改进启发式递归</translation>
    </message>
    <message>
        <source>One pass: layers without waste first, then heuristic recursion.</source>
        <translation>单遍：先排无废料的层，再用启发式递归。</translation>
    </message>
    <message>
        <source>Best fit</source>
        <translation>最佳适应</translation>
    </message>
    <message>
        <source>The lowest gap takes the widest part that fits. One pass for each of three ways to choose the gap&apos;s side.</source>
        <translation>在最低的空位放入容得下的最宽零件。靠空位哪一侧有三种选法，各排一遍。</translation>
    </message>
    <message>
        <source>The published placement can&apos;t keep to a stage limit, so a guillotine rule placed the parts.</source>
        <translation>论文中的放置方法无法遵守阶段数上限，因此改用一刀切规则放置零件。</translation>
    </message>
    <message>
        <source>The published placement can&apos;t promise edge-to-edge cuts, so a guillotine rule placed the parts.</source>
        <translation>论文中的放置方法无法保证贯通切割，因此改用一刀切规则放置零件。</translation>
    </message>
    <message>
        <source>The algorithm was published for one roll, and was adapted to this stock.</source>
        <translation>该算法原本针对单卷卷材，已为当前原料作了调整。</translation>
    </message>
    <message>
        <source>The algorithm was published for one sheet, and was adapted to this stock.</source>
        <translation>该算法原本针对单张板材，已为当前原料作了调整。</translation>
    </message>
    <message>
        <source>The algorithm was published for equal sheets, and was adapted to this stock.</source>
        <translation>该算法原本针对同规格板材，已为当前原料作了调整。</translation>
    </message>
    <message>
        <source>The run ended before the algorithm had placed the parts once, so this is a quick first plan.</source>
        <translation>算法还未排完一遍零件，运行就已结束，因此这只是快速初步方案。</translation>
    </message>
    <message>
        <source>Search stage</source>
        <translation>搜索阶段</translation>
    </message>
    <message>
        <source>The four factors of stage %1 must add up to 1.</source>
        <translation>阶段 %1 的四个因子之和必须为 1。</translation>
    </message>
    <message>
        <source>The selection factor of stage %1 leaves no room for a child.</source>
        <translation>阶段 %1 的选择因子没有给子代留下名额。</translation>
    </message>
    <message>
        <source>Selection, stage %1</source>
        <translation>选择（阶段 %1）</translation>
    </message>
    <message>
        <source>Crossover, stage %1</source>
        <translation>交叉（阶段 %1）</translation>
    </message>
    <message>
        <source>The share that is bred by crossing two parents.</source>
        <translation>由两个父代交叉产生的个体比例。</translation>
    </message>
    <message>
        <source>Exchange, stage %1</source>
        <translation>交换（阶段 %1）</translation>
    </message>
    <message>
        <source>The share that is bred by exchanging two parts in the order.</source>
        <translation>由交换两个零件的顺序产生的个体比例。</translation>
    </message>
    <message>
        <source>Rotation, stage %1</source>
        <translation>旋转（阶段 %1）</translation>
    </message>
    <message>
        <source>The share that is bred by turning one part.</source>
        <translation>由旋转一个零件产生的个体比例。</translation>
    </message>
    <message>
        <source>Varied-factor genetic algorithm</source>
        <translation>变因子遗传算法</translation>
    </message>
    <message>
        <source>Evolves the order and turns of the parts, and puts each on the lowest front line. Switches between two sets of factors when it stalls. Made for rolls.</source>
        <translation>进化零件的顺序和旋转，并把每个零件放在最低的轮廓线上。停滞时在两组因子之间切换。为卷材设计。</translation>
    </message>
    <message>
        <source>Generations before a switch</source>
        <translation>切换前的代数</translation>
    </message>
    <message>
        <source>The stage changes after this many generations without gain.</source>
        <translation>连续这么多代无改进后切换阶段。</translation>
    </message>
    <message>
        <source>“%1” can&apos;t be negative</source>
        <translation>“%1”不能为负数</translation>
    </message>
    <message>
        <source>“%1” is over the limit of 100 m</source>
        <translation>“%1”超过了 100 m 的上限</translation>
    </message>
    <message>
        <source>the length must be more than 0</source>
        <translation>长度必须大于 0</translation>
    </message>
    <message>
        <source>the width must be more than 0</source>
        <translation>宽度必须大于 0</translation>
    </message>
    <message>
        <source>the limit is 200,000 parts in all</source>
        <translation>零件总数上限为 200,000 件</translation>
    </message>
    <message>
        <source>the banding leaves nothing of the part</source>
        <translation>扣除封边后零件没有剩余尺寸</translation>
    </message>
    <message>
        <source>the quantity can&apos;t be negative</source>
        <translation>数量不能为负数</translation>
    </message>
    <message>
        <source>the trim leaves nothing of the stock</source>
        <translation>修边后原料没有剩余尺寸</translation>
    </message>
    <message>
        <source>the cost must be a number from 0 to 10¹⁵</source>
        <translation>成本必须是 0 至 10¹⁵ 的数</translation>
    </message>
    <message>
        <source>the number of stages can&apos;t be negative</source>
        <translation>阶段数不能为负数</translation>
    </message>
    <message>
        <source>the time must be more than 0</source>
        <translation>时间必须大于 0</translation>
    </message>
    <message>
        <source>the limit is 50,000 rows</source>
        <translation>上限为 50,000 行</translation>
    </message>
    <message>
        <source>Part %1: %2</source>
        <translation>零件 %1：%2</translation>
    </message>
    <message>
        <source>Stock %1: %2</source>
        <translation>原料 %1：%2</translation>
    </message>
    <message>
        <source>a length is missing</source>
        <translation>缺少长度</translation>
    </message>
    <message>
        <source>this text is too long to be a length</source>
        <translation>文本过长，不是有效的长度</translation>
    </message>
    <message>
        <source>“%1” is negative</source>
        <translation>“%1”是负数</translation>
    </message>
    <message>
        <source>“%1” is not a length such as 720, 562.5, 23 1/2 or 72 cm</source>
        <translation>“%1”不是有效的长度，应形如 720、562.5、23 1/2 或 72 cm</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>The best plan in the least time, for every kind of job. It races several methods, and stops early when it has proved that no plan needs less.</source>
        <translation>以最短时间求得最佳方案，适用于各类任务。它让多种方法竞争，一旦证明没有更省料的方案便提前停止。</translation>
    </message>
    <message>
        <source>%1 made a plan that can&apos;t be cut, so it was withheld. %2</source>
        <translation>%1 生成的方案无法切割，因此未予采用。%2</translation>
    </message>
    <message>
        <source>There is no algorithm “%1”. Choose from %2.</source>
        <translation>没有“%1”这种算法。请从 %2 中选择。</translation>
    </message>
    <message>
        <source>The run ended before every material had its turn; the rest have a quick first plan.</source>
        <translation>还未轮到所有材料，运行就已结束；其余材料只有快速初步方案。</translation>
    </message>
    <message>
        <source>The algorithm doesn&apos;t suit the stock that the locks and pins leave, so the rest has a quick first plan.</source>
        <translation>该算法不适合锁定和固定之后剩下的原料，因此其余部分只有快速初步方案。</translation>
    </message>
    <message>
        <source>The plan to go on from doesn&apos;t match the job. %1</source>
        <translation>作为起点的方案与任务不符。%1</translation>
    </message>
    <message>
        <source>%1 long, but the sheet is only %2 long</source>
        <translation>长 %1，但板材仅长 %2</translation>
    </message>
    <message>
        <source>%1 long, but the sheet is %2 after its %3 trim</source>
        <translation>长 %1，但板材修边 %3 后仅长 %2</translation>
    </message>
    <message>
        <source>%1 wide, but the roll is only %2 wide</source>
        <translation>宽 %1，但卷材仅宽 %2</translation>
    </message>
    <message>
        <source>%1 wide, but the roll is %2 after its %3 trim</source>
        <translation>宽 %1，但卷材修边 %3 后仅宽 %2</translation>
    </message>
    <message>
        <source>%1 wide, but the sheet is only %2 wide</source>
        <translation>宽 %1，但板材仅宽 %2</translation>
    </message>
    <message>
        <source>%1 wide, but the sheet is %2 after its %3 trim</source>
        <translation>宽 %1，但板材修边 %3 后仅宽 %2</translation>
    </message>
    <message>
        <source>a single stage of rips leaves no lane on the roll for it; allow two stages</source>
        <translation>只有一个纵切阶段时，卷材上没有可容纳它的条带；请允许两个阶段</translation>
    </message>
    <message>
        <source>not placed yet, though there is stock for it</source>
        <translation>尚未排入，但有可用的原料</translation>
    </message>
    <message>
        <source>the job has no stock</source>
        <translation>任务中没有原料</translation>
    </message>
    <message>
        <source>it names no material or thickness, but all the stock does</source>
        <translation>它未指定材料或厚度，而所有原料都已指定</translation>
    </message>
    <message>
        <source>there is no stock of %1</source>
        <translation>没有 %1 的原料</translation>
    </message>
    <message>
        <source>the stock that is large enough is used up; add more</source>
        <translation>尺寸够大的原料已用完，请添加</translation>
    </message>
    <message>
        <source>%1; it would fit if its grain let it turn</source>
        <translation>%1；若纹理允许旋转则可排入</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not “%3”</source>
        <translation>%1 必须是 %2 之一，而不是“%3”</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not “%4”</source>
        <translation>%1 必须是 %2 至 %3 的整数，而不是“%4”</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not “%4”</source>
        <translation>%1 必须是 %2 至 %3 的数，而不是“%4”</translation>
    </message>
    <message>
        <source>%1 has no parameters, so “%2” can&apos;t be set</source>
        <translation>%1 没有参数，因此无法设置“%2”</translation>
    </message>
    <message>
        <source>%1 has no parameter “%2”; it has %3</source>
        <translation>%1 没有参数“%2”；它的参数有 %3</translation>
    </message>
    <message>
        <source>The budget ran out before it had placed the parts once.</source>
        <translation>还未排完一遍零件，运算限额就已用完。</translation>
    </message>
    <message>
        <source>the comma in “%1” could mark thousands or decimals; leave it out for thousands, or add a 0 to the decimals</source>
        <translation>“%1”中的逗号可能是千位分隔符，也可能是小数点；若表示千位请去掉，若表示小数请在末尾补一个 0</translation>
    </message>
</context>
<context>
    <name>CutListTexts</name>
    <message>
        <source>The column “%1” is read as “%2”.</source>
        <translation>“%1”列按“%2”读取。</translation>
    </message>
    <message>
        <source>No headings name the sizes, so the columns are guessed: %1.</source>
        <translation>没有标明尺寸的列标题，因此各列含义是推测的：%1。</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>以下列未使用：%1。</translation>
    </message>
    <message>
        <source>No column gives a quantity, so each row counts once.</source>
        <translation>没有数量列，因此每行按 1 件计。</translation>
    </message>
    <message>
        <source>No column gives a quantity, so the stock is unlimited.</source>
        <translation>没有数量列，因此原料不限量。</translation>
    </message>
    <message>
        <source>No columns for the length and the width were found.</source>
        <translation>未找到长度列和宽度列。</translation>
    </message>
    <message>
        <source>No row holds a length and a width that can be read.</source>
        <translation>没有任何一行含有可读取的长度和宽度。</translation>
    </message>
    <message>
        <source>The file is not Unicode, and is read as %1. Check the names.</source>
        <translation>文件不是 Unicode 编码，已按 %1 读取。请核对名称。</translation>
    </message>
    <message>
        <source>The page “%1” is read.</source>
        <translation>已读取工作表“%1”。</translation>
    </message>
    <message>
        <source>The page “%1” holds a list too, which is not read.</source>
        <translation>工作表“%1”中也有清单，但未读取。</translation>
    </message>
</context>
<context>
    <name>DelimitedReader</name>
    <message>
        <source>A quotation mark opens a cell here, but none closes it.</source>
        <translation>此处的单元格以引号开始，但缺少结束引号。</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>&amp;Kitchen, in Millimetres</source>
        <translation>橱柜，单位毫米(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Bookcase, in Inches</source>
        <translation>书柜，单位英寸(&amp;B)</translation>
    </message>
    <message>
        <source>Signs on a &amp;Roll</source>
        <translation>卷材上的标牌(&amp;R)</translation>
    </message>
    <message>
        <source>Table I of &amp;Liu et al. (2014)</source>
        <translation>Liu 等（2014）的表 I(&amp;L)</translation>
    </message>
</context>
<context>
    <name>ExportFlow</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>There is no plan yet. Run the job first.</source>
        <translation>还没有方案。请先运行任务。</translation>
    </message>
    <message>
        <source>Checking the plan…</source>
        <translation>正在检查方案…</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made, so the plan may have the wrong parts or sizes. Run the job again for a plan that matches.</source>
        <translation>生成此方案后任务已更改，方案中的零件或尺寸可能有误。请重新运行任务，以得到相符的方案。</translation>
    </message>
    <message>
        <source>Use the Old Plan</source>
        <translation>使用旧方案</translation>
    </message>
    <message>
        <source>Export Plan</source>
        <translation>导出方案</translation>
    </message>
    <message>
        <source>Print Preview</source>
        <translation>打印预览</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>纸张(&amp;A):</translation>
    </message>
    <message>
        <source>%1 labels</source>
        <extracomment>The name of a file of labels; %1 is the job&apos;s name</extracomment>
        <translation>%1 标签</translation>
    </message>
    <message>
        <source>Part Labels</source>
        <translation>零件标签</translation>
    </message>
    <message>
        <source>To use up a sheet from which some labels are already gone</source>
        <translation>用于继续使用已撕去部分标签的标签纸</translation>
    </message>
    <message>
        <source>&amp;Label sheet:</source>
        <translation>标签纸(&amp;L):</translation>
    </message>
    <message>
        <source>S&amp;tart at label:</source>
        <translation>起始标签(&amp;T):</translation>
    </message>
    <message>
        <source>Cutting plan</source>
        <translation>开料方案</translation>
    </message>
    <message>
        <source>The plan places no part, so there is nothing to cut.</source>
        <translation>方案中没有排入任何零件，因此无需切割。</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>要替换 %1 吗？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Exporting the plan…</source>
        <translation>正在导出方案…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>已导出 %1</translation>
    </message>
    <message>
        <source>The plan is exported. The folder also holds older files that are no part of it: %1</source>
        <translation>方案已导出。文件夹中还有不属于此方案的旧文件：%1</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made. Run it again before you make labels.</source>
        <translation>生成此方案后任务已更改。请重新运行后再制作标签。</translation>
    </message>
</context>
<context>
    <name>FileAccess</name>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>这是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>文件不存在。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>文件大小超过了 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>The folder does not exist.</source>
        <translation>文件夹不存在。</translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation>文件为只读。</translation>
    </message>
    <message>
        <source>The folder is read-only.</source>
        <translation>文件夹为只读。</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>HabitSurvey</name>
    <message>
        <source>Sizes without a unit are given the unit “%1” as asked, though the file suggests “%2”.</source>
        <translation>未注明单位的尺寸已按要求以“%1”为单位，但从文件看应为“%2”。</translation>
    </message>
    <message>
        <source>Sizes without a unit are given the unit “%1”.</source>
        <translation>未注明单位的尺寸以“%1”为单位。</translation>
    </message>
    <message>
        <source>Thicknesses without a unit are given the unit “%1”.</source>
        <translation>未注明单位的厚度以“%1”为单位。</translation>
    </message>
    <message>
        <source>“%1” is read with the point as the decimal mark, as in “%2”.</source>
        <translation>读取“%1”时以点号为小数点，与“%2”一致。</translation>
    </message>
    <message>
        <source>“%1” is read with the comma as the decimal mark, as in “%2”.</source>
        <translation>读取“%1”时以逗号为小数点，与“%2”一致。</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Type the parts into the table, paste them from a spreadsheet, or drop a cut list on the window. Tab moves to the next cell and Enter to the next row.</source>
        <translation>在表格中输入零件、从电子表格粘贴，或把开料清单拖放到窗口中。按 Tab 移到下一个单元格，按 Enter 移到下一行。</translation>
    </message>
    <message>
        <source>Under Stock, enter the sheets to cut from. Stock without a length is a roll. A part goes on stock of its own material and thickness.</source>
        <translation>在“原料”中输入要切割的板材。没有长度的原料即为卷材。零件只会排在材料和厚度都相同的原料上。</translation>
    </message>
    <message>
        <source>Under Cutting, choose your machine and check the kerf.</source>
        <translation>在“切割”中选择设备并核对锯缝。</translation>
    </message>
    <message>
        <source>Press Run. Stop whenever you like: the best plan so far is kept.</source>
        <translation>点击“运行”。可随时停止，当前最佳方案会被保留。</translation>
    </message>
    <message>
        <source>Drag parts by hand if you wish, then print or export the plan from the File menu.</source>
        <translation>如有需要可手动拖动零件，然后通过“文件”菜单打印或导出方案。</translation>
    </message>
    <message>
        <source>Getting Started</source>
        <translation>快速入门</translation>
    </message>
    <message>
        <source>About Sheetwise</source>
        <translation>关于 Sheetwise</translation>
    </message>
    <message>
        <source>Lays rectangular parts out on sheets and rolls with the least waste.</source>
        <translation>在板材和卷材上排布矩形零件，使废料最少。</translation>
    </message>
</context>
<context>
    <name>ImportCommand</name>
    <message>
        <source>A list of parts: CSV, TSV, XLSX or ODS.</source>
        <translation>零件清单：CSV、TSV、XLSX 或 ODS。</translation>
    </message>
    <message>
        <source>Write the job to this yaml file.</source>
        <translation>将任务写入此 yaml 文件。</translation>
    </message>
    <message>
        <source>Read the stock from this list.</source>
        <translation>从此清单读取原料。</translation>
    </message>
    <message>
        <source>Give each material unlimited sheets of this size.</source>
        <translation>为每种材料提供此尺寸的板材，数量不限。</translation>
    </message>
    <message>
        <source>Trim this much off each side of the sheets of --sheet.</source>
        <translation>--sheet 所给板材每边的修边量。</translation>
    </message>
    <message>
        <source>The unit of the job, and of sizes that name none: mm, cm or in.</source>
        <translation>任务的单位，也用于未注明单位的尺寸：mm、cm 或 in。</translation>
    </message>
    <message>
        <source>The width of a cut. The default is 0.</source>
        <translation>锯缝宽度。默认为 0。</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>小数点符号：point（点号）或 comma（逗号）。</translation>
    </message>
    <message>
        <source>The encoding of text files, such as windows-1250.</source>
        <translation>文本文件的编码，如 windows-1250。</translation>
    </message>
    <message>
        <source>The workbook page that holds the parts.</source>
        <translation>工作簿中零件所在的工作表。</translation>
    </message>
    <message>
        <source>The role of each column in turn, such as name,length,width,ignore,quantity.</source>
        <translation>依次指定各列的用途，如 name,length,width,ignore,quantity。</translation>
    </message>
    <message>
        <source>As --page, for the stock.</source>
        <translation>同 --page，用于原料。</translation>
    </message>
    <message>
        <source>As --columns, for the stock.</source>
        <translation>同 --columns，用于原料。</translation>
    </message>
    <message>
        <source>Leave out rows that cannot be read, instead of stopping.</source>
        <translation>跳过无法读取的行，而不是停止。</translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation>“%1”重复出现。</translation>
    </message>
    <message>
        <source>Only workbooks have pages.</source>
        <translation>只有工作簿才有工作表。</translation>
    </message>
    <message>
        <source>%1, line %2: cannot be read: %3</source>
        <translation>%1，第 %2 行：无法读取：%3</translation>
    </message>
    <message>
        <source>%1, line %2: skipped: %3</source>
        <translation>%1，第 %2 行：已跳过：%3</translation>
    </message>
    <message>
        <source>%1: more rows of that kind: %2</source>
        <translation>%1：另有 %2 行属于同类情况</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark could stand for thousands or for decimals. Name the decimal mark with --decimal point or --decimal comma.</source>
        <translation>“%1”有歧义：其中的符号既可能是千位分隔符，也可能是小数点。请用 --decimal point 或 --decimal comma 指定小数点符号。</translation>
    </message>
    <message>
        <source>%1 Name them with --%2columns, as in --%2columns name,length,width,quantity.</source>
        <translation>%1请用 --%2columns 指定，如 --%2columns name,length,width,quantity。</translation>
    </message>
    <message>
        <source>The numbers don&apos;t show which column is which. If the guess is right, pass --%1columns %2</source>
        <translation>无法从数字判断各列的含义。如果推测正确，请传入 --%1columns %2</translation>
    </message>
    <message>
        <source>Some rows cannot be read. Correct them, or leave them out with --skip-bad-rows.</source>
        <translation>有些行无法读取。请更正，或用 --skip-bad-rows 跳过。</translation>
    </message>
    <message>
        <source>Give the length and the width, as in 2440x1220.</source>
        <translation>请给出长度和宽度，如 2440x1220。</translation>
    </message>
    <message>
        <source>%1: The stock names no material, so each material gets all of it.</source>
        <translation>%1：原料未指定材料，因此每种材料都可使用全部原料。</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>未指定材料</translation>
    </message>
    <message>
        <source>%1 (parts: %2, area: %3 m²)</source>
        <translation>%1（零件：%2，面积：%3 m²）</translation>
    </message>
    <message>
        <source>“%1” has no stock yet. Give it some with --sheet or --stock.</source>
        <translation>“%1”还没有原料。请用 --sheet 或 --stock 添加。</translation>
    </message>
    <message>
        <source>Name the job file with --output.</source>
        <translation>请用 --output 指定任务文件。</translation>
    </message>
    <message>
        <source>Give either --sheet or --stock, not both.</source>
        <translation>--sheet 和 --stock 只能指定其一。</translation>
    </message>
    <message>
        <source>--trim needs --sheet.</source>
        <translation>--trim 须与 --sheet 一起使用。</translation>
    </message>
    <message>
        <source>The list&apos;s unit “%1” also applies to --sheet, --trim and --kerf.</source>
        <translation>清单的单位“%1”也适用于 --sheet、--trim 和 --kerf。</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>已写入 %1</translation>
    </message>
</context>
<context>
    <name>ImportFlow</name>
    <message>
        <source>Import Parts</source>
        <translation>导入零件</translation>
    </message>
    <message>
        <source>Import Stock</source>
        <translation>导入原料</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>Cut lists (%1)</source>
        <translation>开料清单 (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Export Parts</source>
        <translation>导出零件</translation>
    </message>
    <message>
        <source>Export Stock</source>
        <translation>导出原料</translation>
    </message>
    <message>
        <source>%1 parts</source>
        <extracomment>The name of a file of parts; %1 is the job&apos;s name</extracomment>
        <translation>%1 零件</translation>
    </message>
    <message>
        <source>%1 stock</source>
        <extracomment>The name of a file of stock; %1 is the job&apos;s name</extracomment>
        <translation>%1 原料</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
</context>
<context>
    <name>JobFileTexts</name>
    <message>
        <source>This is not a job file. Import a table of parts instead of opening it.</source>
        <translation>这不是任务文件。零件表请用“导入”，而不是“打开”。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>This is a plan file, not a job file.</source>
        <translation>这是方案文件，不是任务文件。</translation>
    </message>
    <message>
        <source>The saved plan does not fit the job, and was left out. %1</source>
        <translation>保存的方案与任务不符，已被忽略。%1</translation>
    </message>
    <message>
        <source>The job was not saved. %1</source>
        <translation>任务未保存。%1</translation>
    </message>
    <message>
        <source>The job was not saved, since its file would pass the limit of %1 MB.</source>
        <translation>任务未保存，因为文件大小将超过 %1 MB 的上限。</translation>
    </message>
</context>
<context>
    <name>JobLimits</name>
    <message>
        <source>A size is past the limit of %1 m.</source>
        <translation>有尺寸超过了 %1 m 的上限。</translation>
    </message>
    <message>
        <source>There are more rows than the limit of %L1.</source>
        <translation>行数超过了 %L1 的上限。</translation>
    </message>
    <message>
        <source>There are more parts than the limit of %L1.</source>
        <translation>零件数超过了 %L1 的上限。</translation>
    </message>
</context>
<context>
    <name>LabelSheet</name>
    <message>
        <source>Avery %1: %2 labels of %3 × %4 %5 on %6</source>
        <translation>Avery %1：%6 纸，%2 枚 %3 × %4 %5 的标签</translation>
    </message>
    <message>
        <source>There is no label sheet &quot;%1&quot;. Choose one of: %2.</source>
        <translation>没有“%1”这种标签纸。请选择以下之一：%2。</translation>
    </message>
</context>
<context>
    <name>Labeller</name>
    <message>
        <source>Offcut</source>
        <translation>余料</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>There is no language “%1”. Choose one of: %2.</source>
        <translation>没有“%1”这种语言。请选择以下之一：%2。</translation>
    </message>
</context>
<context>
    <name>ListReader</name>
    <message>
        <source>a comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>above the header</source>
        <translation>位于表头之上</translation>
    </message>
    <message>
        <source>not cut from sheets: %1</source>
        <translation>不从板材切割：%1</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>未启用</translation>
    </message>
    <message>
        <source>Hidden rows are read too, the first being row %1.</source>
        <translation>隐藏的行也已读取，首个为第 %1 行。</translation>
    </message>
    <message>
        <source>the header again</source>
        <translation>重复的表头</translation>
    </message>
    <message>
        <source>a total</source>
        <translation>合计行</translation>
    </message>
    <message>
        <source>the row has another separator than the rest</source>
        <translation>此行的分隔符与其他行不同</translation>
    </message>
    <message>
        <source>no sizes: %1</source>
        <translation>没有尺寸：%1</translation>
    </message>
    <message>
        <source>The rows below “%1” are read as stock.</source>
        <translation>“%1”以下的行按原料读取。</translation>
    </message>
    <message>
        <source>another header, by which the rows below it are read</source>
        <translation>另一个表头，其下各行按此表头读取</translation>
    </message>
    <message>
        <source>the row has more cells than there are columns; put numbers and names with a comma in quotes</source>
        <translation>此行的单元格数多于列数；请给含逗号的数字和名称加上引号</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Lays rectangular parts out on sheets and rolls with the least waste.</source>
        <translation>在板材和卷材上排布矩形零件，使废料最少。</translation>
    </message>
    <message>
        <source>A job to open, or a table to import.</source>
        <translation>要打开的任务或要导入的表格。</translation>
    </message>
    <message>
        <source>Plan the job at once.</source>
        <translation>立即为任务排样。</translation>
    </message>
    <message>
        <source>Speak this language: en, de, es, fr or zh_CN.</source>
        <translation>使用此语言：en、de、es、fr 或 zh_CN。</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Import Parts or Stock…</source>
        <translation>导入零件或原料(&amp;I)…</translation>
    </message>
    <message>
        <source>Export Par&amp;ts as CSV…</source>
        <translation>导出零件为 CSV(&amp;T)…</translation>
    </message>
    <message>
        <source>Export Stoc&amp;k as CSV…</source>
        <translation>导出原料为 CSV(&amp;K)…</translation>
    </message>
    <message>
        <source>&amp;Export Plan…</source>
        <translation>导出方案(&amp;E)…</translation>
    </message>
    <message>
        <source>Print Pre&amp;view…</source>
        <translation>打印预览(&amp;V)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>Print &amp;Labels…</source>
        <translation>打印标签(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Paste as Ta&amp;ble…</source>
        <translation>粘贴为表格(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>向下填充(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Insert Row</source>
        <translation>插入行(&amp;I)</translation>
    </message>
    <message>
        <source>D&amp;uplicate Rows</source>
        <translation>创建行副本(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation>删除行(&amp;D)</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending by This Column</source>
        <translation>按此列升序排序(&amp;A)</translation>
    </message>
    <message>
        <source>Sort D&amp;escending by This Column</source>
        <translation>按此列降序排序(&amp;E)</translation>
    </message>
    <message>
        <source>Stock &amp;Library…</source>
        <translation>原料库(&amp;L)…</translation>
    </message>
    <message>
        <source>Prefere&amp;nces…</source>
        <translation>首选项(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Show &amp;Tables</source>
        <translation>显示表格(&amp;T)</translation>
    </message>
    <message>
        <source>Show Summar&amp;y and Chart</source>
        <translation>显示摘要和图表(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Reset Window Layout</source>
        <translation>重置窗口布局(&amp;R)</translation>
    </message>
    <message>
        <source>Go to &amp;Parts</source>
        <translation>转到零件(&amp;P)</translation>
    </message>
    <message>
        <source>Go to Stoc&amp;k</source>
        <translation>转到原料(&amp;K)</translation>
    </message>
    <message>
        <source>Go to C&amp;utting</source>
        <translation>转到切割(&amp;U)</translation>
    </message>
    <message>
        <source>Go to Pla&amp;n</source>
        <translation>转到方案(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>方案(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>运行(&amp;R)</translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation>暂停(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Getting Started</source>
        <translation>快速入门(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;About Sheetwise</source>
        <translation>关于 Sheetwise(&amp;A)</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>关于 Qt(&amp;Q)</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>&amp;Compare Algorithms…</source>
        <translation>比较算法(&amp;C)…</translation>
    </message>
</context>
<context>
    <name>PageFlow</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
</context>
<context>
    <name>PageOutput</name>
    <message>
        <source>Printing…</source>
        <translation>正在打印…</translation>
    </message>
    <message>
        <source>The last page is page %1, so the chosen pages are not there.</source>
        <translation>最后一页是第 %1 页，所选页面不存在。</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>打印机未接收这些页面。</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>另存为 PDF</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Writing the PDF…</source>
        <translation>正在写入 PDF…</translation>
    </message>
</context>
<context>
    <name>PartDrag</name>
    <message numerus="yes">
        <source>Move %n Part(s)</source>
        <translation>
            <numerusform>移动 %n 个零件</numerusform>
        </translation>
    </message>
    <message>
        <source>Drop on a sheet, or on the tray below.</source>
        <translation>请放到板材上或下方的暂存区。</translation>
    </message>
    <message>
        <source>Not here: %1.</source>
        <translation>不能放在这里：%1。</translation>
    </message>
    <message>
        <source>Put aside in the tray</source>
        <translation>放入暂存区</translation>
    </message>
    <message>
        <source>Start a new sheet</source>
        <translation>新开一张板材</translation>
    </message>
    <message>
        <source>Fits at x = %1, y = %2</source>
        <translation>可放在 x = %1，y = %2</translation>
    </message>
    <message numerus="yes">
        <source>Changes one of %n equal sheet(s)</source>
        <translation>
            <numerusform>将更改 %n 张相同板材中的一张</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PartLabel</name>
    <message>
        <source>Grain %1</source>
        <translation>纹理 %1</translation>
    </message>
    <message>
        <source>Finished %1</source>
        <translation>成品 %1</translation>
    </message>
    <message>
        <source>Pattern %1</source>
        <translation>排样图 %1</translation>
    </message>
</context>
<context>
    <name>PlanExport</name>
    <message>
        <source>Cutting plan as PDF</source>
        <translation>开料方案 PDF</translation>
    </message>
    <message>
        <source>Part labels as PDF</source>
        <translation>零件标签 PDF</translation>
    </message>
    <message>
        <source>SVG at true scale</source>
        <translation>实际比例的 SVG</translation>
    </message>
    <message>
        <source>DXF for CNC</source>
        <translation>用于 CNC 的 DXF</translation>
    </message>
    <message>
        <source>Placements as CSV</source>
        <translation>零件位置 CSV</translation>
    </message>
    <message>
        <source>Cuts as CSV</source>
        <translation>切割清单 CSV</translation>
    </message>
    <message>
        <source>Plan as JSON</source>
        <translation>方案 JSON</translation>
    </message>
    <message>
        <source>%1: the ending names no format. Use one of: %2</source>
        <translation>%1：无法从扩展名确定格式。请使用以下之一：%2</translation>
    </message>
    <message>
        <source>The plan cannot be cut as it is. %1</source>
        <translation>此方案无法照此切割。%1</translation>
    </message>
</context>
<context>
    <name>PlanOutputs</name>
    <message>
        <source>Write the plan in the format of the file&apos;s ending: %1. A yaml file holds the job with its plan. May be repeated.</source>
        <translation>按文件扩展名对应的格式写入方案：%1。yaml 文件同时包含任务及其方案。可重复指定。</translation>
    </message>
    <message>
        <source>The paper of a PDF: a4 or letter. The default is that of your country.</source>
        <translation>PDF 的纸张：a4 或 letter。默认为所在国家或地区的常用纸张。</translation>
    </message>
    <message>
        <source>The sheet of labels, by its Avery number: %1.</source>
        <translation>标签纸的 Avery 编号：%1。</translation>
    </message>
    <message>
        <source>Leave this many labels of the first sheet empty.</source>
        <translation>第一张标签纸上留空的标签数。</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>已写入 %1</translation>
    </message>
    <message>
        <source>%1 was not written, since the plan has no sheets.</source>
        <translation>方案中没有板材，因此未写入 %1。</translation>
    </message>
    <message>
        <source>%1 was there before, and is not part of this plan.</source>
        <translation>%1 是原有文件，不属于此方案。</translation>
    </message>
</context>
<context>
    <name>PlanReport</name>
    <message>
        <source>sheets: %1</source>
        <translation>板材：%1</translation>
    </message>
    <message>
        <source>roll: %1</source>
        <translation>卷材：%1</translation>
    </message>
    <message>
        <source>utilization: %L1%</source>
        <translation>利用率：%L1%</translation>
    </message>
    <message>
        <source>cost: %L1</source>
        <translation>成本：%L1</translation>
    </message>
    <message>
        <source>unplaced: %1</source>
        <translation>未排入：%1</translation>
    </message>
    <message>
        <source>Not placed: %1 × %2: %3</source>
        <translation>未排入：%1 × %2：%3</translation>
    </message>
    <message>
        <source>part %1</source>
        <translation>零件 %1</translation>
    </message>
    <message>
        <source>Cutting plan</source>
        <translation>开料方案</translation>
    </message>
    <message>
        <source>%1 wide</source>
        <translation>宽 %1</translation>
    </message>
    <message>
        <source>Out of date: the job was changed after this plan was made.</source>
        <translation>已过期：生成此方案后任务已更改。</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>未排入</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>What to buy</source>
        <translation>采购清单</translation>
    </message>
    <message>
        <source>Offcuts to take from stock</source>
        <translation>需领用的余料</translation>
    </message>
    <message>
        <source>Edge banding</source>
        <translation>封边</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>封边条</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>边数</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Offcuts to keep</source>
        <translation>需保留的余料</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>原料</translation>
    </message>
    <message>
        <source>In the drawings, # marks a part&apos;s number in the list, a double arrow its grain, and a heavy line inside an edge its banding. Waste is hatched and trim is grey.</source>
        <translation>图中 # 表示零件在清单中的编号，双向箭头表示纹理方向，边缘内侧的粗线表示封边。斜线区域为废料，灰色区域为修边。</translation>
    </message>
    <message>
        <source>A white number on black is a step in the list of cuts. The fence setting is the size of the piece between fence and blade. Work from the bottom left corner, and mark each piece that you put aside with its letter.</source>
        <translation>黑底白字的数字是切割清单中的步骤。靠山尺寸即靠山与锯片之间那块料的尺寸。请从左下角开始切割，并在每块暂放一旁的料上标好它的字母。</translation>
    </message>
    <message>
        <source>Sizes in inches</source>
        <translation>尺寸单位：英寸</translation>
    </message>
    <message>
        <source>Sizes in cm</source>
        <translation>尺寸单位：cm</translation>
    </message>
    <message>
        <source>Sizes in mm</source>
        <translation>尺寸单位：mm</translation>
    </message>
    <message>
        <source>Kerf %1</source>
        <translation>锯缝 %1</translation>
    </message>
    <message>
        <source>Free cuts</source>
        <translation>自由切割</translation>
    </message>
    <message>
        <source>Stage limit %1</source>
        <translation>阶段数上限 %1</translation>
    </message>
    <message>
        <source>Banding is taken off the cut sizes</source>
        <translation>开料尺寸已扣除封边</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>板材数</translation>
    </message>
    <message>
        <source>Roll length</source>
        <translation>卷材长度</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Utilization</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>刀数</translation>
    </message>
    <message>
        <source>Cut length</source>
        <translation>切割长度</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>排样图</translation>
    </message>
    <message>
        <source>Pattern %1 of %2</source>
        <translation>排样图 %1/%2</translation>
    </message>
    <message>
        <source>Cut %1×</source>
        <translation>切 %1 张</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>零件：%1</translation>
    </message>
    <message>
        <source>Utilization: %1</source>
        <translation>利用率：%1</translation>
    </message>
    <message>
        <source>Cuts: %1</source>
        <translation>刀数：%1</translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation>切割长度：%1</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Cut</source>
        <comment>noun</comment>
        <translation>切法</translation>
    </message>
    <message>
        <source>Piece in hand</source>
        <translation>待切料</translation>
    </message>
    <message>
        <source>Fence</source>
        <translation>靠山</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>切出</translation>
    </message>
    <message>
        <source>Cut size</source>
        <translation>开料尺寸</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>成品尺寸</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>封边</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>首选项</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>配色(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Processor cores to use</source>
        <translation>使用的处理器核心数(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>A new language applies from the next start. All languages but English are machine-translated.</source>
        <translation>新语言将在下次启动时生效。除英语外，所有语言均为机器翻译。</translation>
    </message>
</context>
<context>
    <name>Role</name>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Length × width</source>
        <translation>长 × 宽</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Kind of row</source>
        <translation>行类型</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>可旋转</translation>
    </message>
    <message>
        <source>May not turn</source>
        <translation>不可旋转</translation>
    </message>
    <message>
        <source>Band, length 1</source>
        <translation>封边长1</translation>
    </message>
    <message>
        <source>Band, length 2</source>
        <translation>封边长2</translation>
    </message>
    <message>
        <source>Band, width 1</source>
        <translation>封边宽1</translation>
    </message>
    <message>
        <source>Band, width 2</source>
        <translation>封边宽2</translation>
    </message>
    <message>
        <source>Bands on the length</source>
        <translation>长边封边</translation>
    </message>
    <message>
        <source>Bands on the width</source>
        <translation>短边封边</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>单价</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>修边</translation>
    </message>
    <message>
        <source>Trim, left</source>
        <translation>左修边</translation>
    </message>
    <message>
        <source>Trim, right</source>
        <translation>右修边</translation>
    </message>
    <message>
        <source>Trim, bottom</source>
        <translation>下修边</translation>
    </message>
    <message>
        <source>Trim, top</source>
        <translation>上修边</translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation>余料</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
</context>
<context>
    <name>RowReader</name>
    <message>
        <source>%1 (column %2): %3</source>
        <translation>%1（%2 列）：%3</translation>
    </message>
    <message>
        <source>%1 The first is in row %2.</source>
        <translation>%1首次出现在第 %2 行。</translation>
    </message>
    <message>
        <source>the formula has no saved result; open the workbook and save it again</source>
        <translation>公式没有已保存的结果；请打开工作簿并重新保存</translation>
    </message>
    <message>
        <source>the spreadsheet has made a date of this cell; format it as text and type it again</source>
        <translation>电子表格把此单元格变成了日期；请将其设为文本格式后重新输入</translation>
    </message>
    <message>
        <source>the cell holds the error %1</source>
        <translation>单元格含有错误值 %1</translation>
    </message>
    <message>
        <source>the text is longer than the limit of %1 characters</source>
        <translation>文本长度超过了 %1 个字符的上限</translation>
    </message>
    <message>
        <source>Sizes marked with ~ were rounded by the program that wrote them, and are taken as they stand.</source>
        <translation>带 ~ 的尺寸已被生成它们的程序舍入，现按原样采用。</translation>
    </message>
    <message>
        <source>“%1” is not a size such as 720 x 560</source>
        <translation>“%1”不是 720 x 560 这样的尺寸</translation>
    </message>
    <message>
        <source>“%1” is not a number of 0 or more</source>
        <translation>“%1”不是大于或等于 0 的数</translation>
    </message>
    <message>
        <source>“%1” is not a whole number</source>
        <translation>“%1”不是整数</translation>
    </message>
    <message>
        <source>“%1” is past the limit of %L2 parts</source>
        <translation>“%1”超过了 %L2 件零件的上限</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no</source>
        <translation>“%1”既不是“是”也不是“否”</translation>
    </message>
    <message>
        <source>“%1” is not length, width or none</source>
        <translation>“%1”不是“长”“宽”或“无”</translation>
    </message>
    <message>
        <source>A horizontal grain is taken to run along the part&apos;s length, and a vertical one along its width.</source>
        <translation>水平纹理视为沿零件长度方向，垂直纹理视为沿宽度方向。</translation>
    </message>
    <message>
        <source>Parts that turn “same as material” are kept from turning, since the file doesn&apos;t say which materials have a grain.</source>
        <translation>旋转设置为“same as material”（同材料）的零件一律不旋转，因为文件未说明哪些材料有纹理。</translation>
    </message>
    <message>
        <source>The sizes are those to cut, so the banding&apos;s thickness is left out and never taken off again.</source>
        <translation>这些尺寸已是开料尺寸，因此忽略封边厚度，不会重复扣除。</translation>
    </message>
    <message>
        <source>the width is missing</source>
        <translation>缺少宽度</translation>
    </message>
    <message>
        <source>the length is missing</source>
        <translation>缺少长度</translation>
    </message>
    <message>
        <source>Rows without a quantity count once.</source>
        <translation>没有数量的行按 1 件计。</translation>
    </message>
    <message>
        <source>Rows with a quantity of 0 are kept, but not cut.</source>
        <translation>数量为 0 的行会保留，但不切割。</translation>
    </message>
    <message>
        <source>Some parts are thicker than they are long. Check which column is which, and the units.</source>
        <translation>有些零件的厚度大于长度。请核对各列的含义和单位。</translation>
    </message>
    <message>
        <source>Some parts are smaller than 5 mm. Check the unit and the decimal mark.</source>
        <translation>有些零件小于 5 mm。请核对单位和小数点符号。</translation>
    </message>
    <message>
        <source>Stock without a length is taken to be a roll.</source>
        <translation>没有长度的原料视为卷材。</translation>
    </message>
    <message>
        <source>Of three numbers in one size, one is read as the thickness, never as a quantity.</source>
        <translation>一个尺寸中有三个数时，其中一个读作厚度，而不会读作数量。</translation>
    </message>
</context>
<context>
    <name>SheetCaptions</name>
    <message>
        <source>Roll, %1 wide</source>
        <translation>卷材，宽 %1</translation>
    </message>
    <message>
        <source>Offcut %1</source>
        <translation>余料 %1</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>零件 %1</translation>
    </message>
    <message>
        <source>%1 used</source>
        <extracomment>%1 is the percentage of a sheet that parts cover</extracomment>
        <translation>利用率 %1</translation>
    </message>
    <message>
        <source>At x = %1, y = %2</source>
        <translation>位于 x = %1，y = %2</translation>
    </message>
    <message>
        <source>Rotated</source>
        <translation>已旋转</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>已固定</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>板材 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n 个零件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n time(s)</source>
        <translation>
            <numerusform>切 %n 张</numerusform>
        </translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Roll, %1</source>
        <translation>卷材，%1</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>未指定材料</translation>
    </message>
    <message numerus="yes">
        <source>%n sheet(s)</source>
        <translation>
            <numerusform>%n 张板材</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SheetFigure</name>
    <message>
        <source>Detail, enlarged</source>
        <translation>局部放大图</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Parts too small to number here: %1. The CSV of placements lists them all.</source>
        <translation>有 %1 个零件太小，无法在此标号。零件位置 CSV 中有完整列表。</translation>
    </message>
</context>
<context>
    <name>SolveCommand</name>
    <message>
        <source>A job file, or an OR-Datasets instance.</source>
        <translation>任务文件或 OR-Datasets 算例。</translation>
    </message>
    <message>
        <source>Use this algorithm, and not the job&apos;s.</source>
        <translation>使用此算法，而不用任务中的算法。</translation>
    </message>
    <message>
        <source>Stop after this time, for all materials together.</source>
        <translation>达到此时间后停止（所有材料合计）。</translation>
    </message>
    <message>
        <source>Stop after this many evaluations. Without --time, such a run repeats exactly.</source>
        <translation>达到此评估次数后停止。不带 --time 时，运行结果可完全重现。</translation>
    </message>
    <message>
        <source>Start the random numbers from this seed.</source>
        <translation>随机数使用此种子。</translation>
    </message>
    <message>
        <source>Use this many threads. The default is one for each core.</source>
        <translation>使用的线程数。默认每个核心一个。</translation>
    </message>
    <message>
        <source>Set a parameter of the algorithm. May be repeated.</source>
        <translation>设置算法的参数。可重复指定。</translation>
    </message>
    <message>
        <source>Keep the saved plan&apos;s locked sheets and pinned parts, and plan the rest.</source>
        <translation>保留已存方案中锁定的板材和固定的零件，为其余部分排样。</translation>
    </message>
    <message>
        <source>Go on from the saved plan, and return none that is worse.</source>
        <translation>从已存方案继续，结果不会比它差。</translation>
    </message>
    <message>
        <source>--set needs KEY=VALUE, not “%1”.</source>
        <translation>--set 须写成 KEY=VALUE，而不是“%1”。</translation>
    </message>
    <message>
        <source>There is no saved plan that fits the job.</source>
        <translation>没有与任务相符的已存方案。</translation>
    </message>
    <message>
        <source>%L1 s, %2</source>
        <translation>%L1 秒，%2</translation>
    </message>
    <message>
        <source>Planned in %L1 s, proved optimal (%2).</source>
        <translation>排样用时 %L1 秒，已证明最优（%2）。</translation>
    </message>
    <message>
        <source>Stopped after %L1 s (%2).</source>
        <translation>已在 %L1 秒后停止（%2）。</translation>
    </message>
    <message>
        <source>Planned in %L1 s (%2).</source>
        <translation>排样用时 %L1 秒（%2）。</translation>
    </message>
</context>
<context>
    <name>StockLibrary</name>
    <message>
        <source>Stock Library</source>
        <translation>原料库</translation>
    </message>
    <message>
        <source>Another window is writing %1. Try again in a moment.</source>
        <translation>另一个窗口正在写入 %1。请稍后重试。</translation>
    </message>
    <message>
        <source>%1 can&apos;t be written: its folder is read-only or full.</source>
        <translation>无法写入 %1：所在文件夹为只读或空间已满。</translation>
    </message>
    <message>
        <source>The stock library holds %1 rows at most.</source>
        <translation>原料库最多容纳 %1 行。</translation>
    </message>
</context>
<context>
    <name>Suggestion</name>
    <message>
        <source>The choices are: %1.</source>
        <translation>可选项有：%1。</translation>
    </message>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>是否想输入“%1”？</translation>
    </message>
</context>
<context>
    <name>TableColumns</name>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>A part goes on stock of the same material.</source>
        <translation>零件只会排在材料相同的原料上。</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>A part goes on stock of the same thickness.</source>
        <translation>零件只会排在厚度相同的原料上。</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>How many to cut.</source>
        <translation>要切割的件数。</translation>
    </message>
    <message>
        <source>Type its name and thickness, such as “Oak 2 mm”.</source>
        <translation>请输入名称和厚度，如“橡木 2 mm”。</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>修边</translation>
    </message>
    <message>
        <source>Taken off all four edges, its own cut included. The last columns set each edge alone.</source>
        <translation>四边各切去的量，含修边本身的锯缝。最后几列可单独设置每一边。</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>各边不同</translation>
    </message>
    <message>
        <source>There is no stock of this material and thickness.</source>
        <translation>没有这种材料和厚度的原料。</translation>
    </message>
    <message>
        <source>A band without a thickness takes nothing off the cut size.</source>
        <translation>未注明厚度的封边条不会从开料尺寸中扣除。</translation>
    </message>
    <message>
        <source>A band of this part is unusually thick. Give its thickness, not its width.</source>
        <translation>此零件有封边条厚得异常。请填写其厚度，而不是宽度。</translation>
    </message>
    <message>
        <source>The finished size. Type it as you write it: 720, 23 1/2 or 72 cm.</source>
        <translation>成品尺寸。按平时的写法输入即可：720、23 1/2 或 72 cm。</translation>
    </message>
    <message>
        <source>New part…</source>
        <translation>新零件…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Shown on the plan and on labels.</source>
        <translation>显示在方案和标签上。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>The side that must run along the stock&apos;s length. With none, the part may turn.</source>
        <translation>必须顺着原料长度方向的那条边。选“无”时零件可以旋转。</translation>
    </message>
    <message>
        <source>none</source>
        <comment>grain</comment>
        <translation>无</translation>
    </message>
    <message>
        <source>length</source>
        <comment>grain</comment>
        <translation>长</translation>
    </message>
    <message>
        <source>width</source>
        <comment>grain</comment>
        <translation>宽</translation>
    </message>
    <message>
        <source>Band L1</source>
        <translation>封边长1</translation>
    </message>
    <message>
        <source>Edge banding along the length, at the bottom.</source>
        <translation>沿长度方向的下边封边。</translation>
    </message>
    <message>
        <source>Band L2</source>
        <translation>封边长2</translation>
    </message>
    <message>
        <source>Edge banding along the length, at the top.</source>
        <translation>沿长度方向的上边封边。</translation>
    </message>
    <message>
        <source>Band W1</source>
        <translation>封边宽1</translation>
    </message>
    <message>
        <source>Edge banding along the width, on the left.</source>
        <translation>沿宽度方向的左边封边。</translation>
    </message>
    <message>
        <source>Band W2</source>
        <translation>封边宽2</translation>
    </message>
    <message>
        <source>Edge banding along the width, on the right.</source>
        <translation>沿宽度方向的右边封边。</translation>
    </message>
    <message>
        <source>New stock…</source>
        <translation>新原料…</translation>
    </message>
    <message>
        <source>What you call this sheet or roll.</source>
        <translation>您对这种板材或卷材的称呼。</translation>
    </message>
    <message>
        <source>Along the grain. Leave it empty for a roll.</source>
        <translation>顺纹方向的尺寸。卷材请留空。</translation>
    </message>
    <message>
        <source>roll</source>
        <translation>卷材</translation>
    </message>
    <message>
        <source>Across the grain, before the trim.</source>
        <translation>横纹方向的尺寸（修边前）。</translation>
    </message>
    <message>
        <source>How many you have. Leave it empty if you can buy any number.</source>
        <translation>现有数量。如可按需购买，请留空。</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>单价</translation>
    </message>
    <message>
        <source>For one sheet, or for one metre of a roll.</source>
        <translation>每张板材或每米卷材的价格。</translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation>余料</translation>
    </message>
    <message>
        <source>A leftover of an earlier job. It is free unless it has a cost.</source>
        <translation>以前的任务剩下的料。未填单价则不计成本。</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Left trim</source>
        <translation>左修边</translation>
    </message>
    <message>
        <source>Off the start of the length.</source>
        <translation>从长度方向的起始端切去。</translation>
    </message>
    <message>
        <source>Right trim</source>
        <translation>右修边</translation>
    </message>
    <message>
        <source>Off the end of the length.</source>
        <translation>从长度方向的末端切去。</translation>
    </message>
    <message>
        <source>Bottom trim</source>
        <translation>下修边</translation>
    </message>
    <message>
        <source>Off the lower long edge.</source>
        <translation>从下方长边切去。</translation>
    </message>
    <message>
        <source>Top trim</source>
        <translation>上修边</translation>
    </message>
    <message>
        <source>Off the upper long edge.</source>
        <translation>从上方长边切去。</translation>
    </message>
</context>
<context>
    <name>TableTexts</name>
    <message>
        <source>This is an old XLS workbook, or one with a password. Save it as XLSX without a password, or as CSV.</source>
        <translation>这是旧版 XLS 工作簿，或是设有密码的工作簿。请另存为不带密码的 XLSX，或另存为 CSV。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>There are more columns than the limit of %L1.</source>
        <translation>列数超过了 %L1 的上限。</translation>
    </message>
    <message>
        <source>There are more rows than the limit of %L1.</source>
        <translation>行数超过了 %L1 的上限。</translation>
    </message>
    <message>
        <source>There are more cells than the limit of %L1.</source>
        <translation>单元格数超过了 %L1 的上限。</translation>
    </message>
</context>
<context>
    <name>TextEncoding</name>
    <message>
        <source>There is a zero byte, so this is no text file, or a damaged one.</source>
        <translation>文件含有零字节，因此不是文本文件，或已损坏。</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>这不是文本文件。</translation>
    </message>
    <message>
        <source>There is no encoding named “%1”.</source>
        <translation>没有名为“%1”的编码。</translation>
    </message>
    <message>
        <source>The text is not valid %1.</source>
        <translation>文本不是有效的 %1 编码。</translation>
    </message>
</context>
<context>
    <name>ValueReader</name>
    <message>
        <source>“%1” cannot be “%2”. %3</source>
        <translation>“%1”不能为“%2”。%3</translation>
    </message>
    <message>
        <source>The file has format %1, from a newer version of Sheetwise. This version reads format 1.</source>
        <translation>文件为格式 %1，来自较新版本的 Sheetwise。此版本只能读取格式 1。</translation>
    </message>
    <message>
        <source>This version reads format 1.</source>
        <translation>此版本只能读取格式 1。</translation>
    </message>
    <message>
        <source>Expected keys with values here, each written as “key: value” with a space after the colon.</source>
        <translation>此处应为键值对，每项写成“key: value”，使用半角冒号，且冒号后要有空格。</translation>
    </message>
    <message>
        <source>Put a space after the colon.</source>
        <translation>请在冒号后加一个空格。</translation>
    </message>
    <message>
        <source>Between braces, a comma ends the value: use a decimal point, or put the value in quotes.</source>
        <translation>在花括号内，逗号表示值的结束：请改用小数点，或给值加上引号。</translation>
    </message>
    <message>
        <source>There is no key “%1”. %2</source>
        <translation>没有“%1”这个键。%2</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>缺少“%1”。</translation>
    </message>
    <message>
        <source>“%1” must be a list. Start each of its rows with “- ”.</source>
        <translation>“%1”必须是列表。其中每行请以“- ”开头。</translation>
    </message>
    <message>
        <source>“%1” must be a single value. Put a text with brackets in quotes.</source>
        <translation>“%1”必须是单个值。含括号的文本请加上引号。</translation>
    </message>
    <message>
        <source>It must be a whole number that is not negative, such as 2.</source>
        <translation>必须是非负整数，如 2。</translation>
    </message>
    <message>
        <source>A job has a limit of %L1 parts.</source>
        <translation>一个任务最多可有 %L1 件零件。</translation>
    </message>
    <message>
        <source>It must be a plain number, with a point as its decimal mark.</source>
        <translation>必须是普通数字，并以点号为小数点。</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>%1 ft</source>
        <translation>%1 英尺</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>卷材</translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation>余料</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>板材</translation>
    </message>
    <message>
        <source>along length</source>
        <translation>沿长度</translation>
    </message>
    <message>
        <source>along width</source>
        <translation>沿宽度</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>封边</translation>
    </message>
    <message>
        <source>L1</source>
        <comment>first edge along the length</comment>
        <translation>长1</translation>
    </message>
    <message>
        <source>L2</source>
        <comment>second edge along the length</comment>
        <translation>长2</translation>
    </message>
    <message>
        <source>W1</source>
        <comment>first edge along the width</comment>
        <translation>宽1</translation>
    </message>
    <message>
        <source>W2</source>
        <comment>second edge along the width</comment>
        <translation>宽2</translation>
    </message>
    <message>
        <source>Cut from roll</source>
        <translation>从卷材截下</translation>
    </message>
    <message>
        <source>Trim bottom</source>
        <translation>修下边</translation>
    </message>
    <message>
        <source>Trim top</source>
        <translation>修上边</translation>
    </message>
    <message>
        <source>Trim left</source>
        <translation>修左边</translation>
    </message>
    <message>
        <source>Trim right</source>
        <translation>修右边</translation>
    </message>
    <message>
        <source>Rip, top edge to fence</source>
        <translation>纵切，上边贴靠山</translation>
    </message>
    <message>
        <source>Rip</source>
        <translation>纵切</translation>
    </message>
    <message>
        <source>Crosscut, right edge to fence</source>
        <translation>横切，右边贴靠山</translation>
    </message>
    <message>
        <source>Crosscut</source>
        <translation>横切</translation>
    </message>
    <message>
        <source>offcut %1</source>
        <translation>余料 %1</translation>
    </message>
</context>
<context>
    <name>WorkbookTexts</name>
    <message>
        <source>The workbook is damaged, or has a password.</source>
        <translation>工作簿已损坏或设有密码。</translation>
    </message>
    <message>
        <source>The workbook holds more files than the limit of %L1.</source>
        <translation>工作簿内的文件数超过了 %L1 的上限。</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation>工作簿解压后的大小超过了 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>This archive is neither an XLSX nor an ODS workbook.</source>
        <translation>此压缩包既不是 XLSX 工作簿，也不是 ODS 工作簿。</translation>
    </message>
</context>
<context>
    <name>YamlTreeBuilder</name>
    <message>
        <source>There is a control character in this line.</source>
        <translation>此行含有控制字符。</translation>
    </message>
    <message>
        <source>What follows is nested in brackets or quotes for more than the limit of 1 MB.</source>
        <translation>其后包在括号或引号中的内容超过了 1 MB 的上限。</translation>
    </message>
    <message>
        <source>Indent with spaces, not tabs, and put a name with special characters in quotes.</source>
        <translation>请用空格而不是制表符缩进，并给含特殊字符的名称加上引号。</translation>
    </message>
    <message>
        <source>Check the quotes, the brackets and the indentation (spaces, not tabs) from line %1 on.</source>
        <translation>请从第 %1 行起检查引号、括号和缩进（用空格，不用制表符）。</translation>
    </message>
    <message>
        <source>This is not valid YAML or JSON (%1). %2</source>
        <translation>这不是有效的 YAML 或 JSON（%1）。%2</translation>
    </message>
    <message>
        <source>a comma or bracket is out of place</source>
        <translation>逗号或括号的位置不对</translation>
    </message>
    <message>
        <source>This alias stands inside its own anchor.</source>
        <translation>此别名位于它自己的锚点之内。</translation>
    </message>
    <message>
        <source>Values are nested deeper than the limit of %1 levels.</source>
        <translation>值的嵌套深度超过了 %1 层的上限。</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 values.</source>
        <translation>文件中值的个数超过了 %L1 的上限。</translation>
    </message>
    <message>
        <source>The aliases unfold to more than the limit of %1 MB.</source>
        <translation>别名展开后超过了 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>A second document starts here, but a file holds only one. Check the indentation.</source>
        <translation>第二个文档从此处开始，但一个文件只能有一个文档。请检查缩进。</translation>
    </message>
    <message>
        <source>This list is too long. The limits are %L1 rows and %L2 parts.</source>
        <translation>此列表过长。上限为 %L1 行、%L2 件零件。</translation>
    </message>
    <message>
        <source>A key must be a plain word.</source>
        <translation>键必须是普通的单词。</translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation>“%1”重复出现。</translation>
    </message>
    <message>
        <source>There are more than %1 keys in one place.</source>
        <translation>同一处的键超过了 %1 个。</translation>
    </message>
</context>
<context>
    <name>sheetwise::ComparisonView</name>
    <message>
        <source>Algorithm to look at</source>
        <translation>要查看的算法</translation>
    </message>
    <message>
        <source>Seed to look at</source>
        <translation>要查看的种子</translation>
    </message>
    <message>
        <source>By time</source>
        <translation>按时间</translation>
    </message>
    <message>
        <source>By evaluations</source>
        <translation>按评估次数</translation>
    </message>
    <message>
        <source>Adaptation</source>
        <translation>自适应</translation>
    </message>
    <message>
        <source>No plan</source>
        <translation>无方案</translation>
    </message>
    <message>
        <source>Seed %1 (best)</source>
        <translation>种子 %1（最佳）</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>种子 %1</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1，种子 %2</translation>
    </message>
    <message>
        <source>%1, seed %2: none of its settings adapt</source>
        <translation>%1，种子 %2：没有自适应的设置</translation>
    </message>
</context>
<context>
    <name>sheetwise::ComparisonWindow</name>
    <message>
        <source>&amp;Use this plan</source>
        <translation>使用此方案(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Compare algorithms</source>
        <translation>比较算法</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>比较进度</translation>
    </message>
    <message>
        <source>Take the best plan of the chosen run into the job</source>
        <translation>将所选运行的最佳方案用于任务</translation>
    </message>
    <message>
        <source>Report as &amp;PDF…</source>
        <translation>PDF 报告(&amp;P)…</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Figures as &amp;CSV…</source>
        <translation>CSV 数据(&amp;C)…</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Press Compare to start.</source>
        <translation>点击“比较”开始。</translation>
    </message>
    <message>
        <source>The job has no parts yet.</source>
        <translation>任务中还没有零件。</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>Use a compared plan</source>
        <translation>使用比较所得方案</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>导出比较结果</translation>
    </message>
    <message>
        <source>comparison</source>
        <comment>a file&apos;s name</comment>
        <translation>算法比较</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比较(&amp;C)</translation>
    </message>
    <message>
        <source>The job has changed since this comparison.</source>
        <translation>此次比较之后任务已更改。</translation>
    </message>
    <message>
        <source>This is now the job&apos;s plan.</source>
        <translation>已将此方案用于任务。</translation>
    </message>
</context>
<context>
    <name>sheetwise::ContestForm</name>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Parameters…</source>
        <translation>参数(&amp;P)…</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>移除(&amp;M)</translation>
    </message>
    <message>
        <source>Algorithms to compare</source>
        <translation>要比较的算法</translation>
    </message>
    <message>
        <source>Algorithms</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Budget for each run</source>
        <translation>每次运行的限额</translation>
    </message>
    <message>
        <source>Each run gets one thread, and only the processor time that it uses is counted.</source>
        <translation>每次运行使用一个线程，且只计其实际占用的处理器时间。</translation>
    </message>
    <message>
        <source>Add an algorithm twice to compare two sets of its parameters.</source>
        <translation>将同一算法添加两次，即可比较它的两组参数。</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒数</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>评估次数</translation>
    </message>
    <message>
        <source>Limit by</source>
        <translation>限制方式</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>种子数</translation>
    </message>
</context>
<context>
    <name>sheetwise::ConvergenceChart</name>
    <message>
        <source>Convergence chart</source>
        <translation>收敛曲线</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Press Run to watch the plan improve here.</source>
        <translation>点击“运行”，即可在此看到方案逐步改进。</translation>
    </message>
</context>
<context>
    <name>sheetwise::CurveChart</name>
    <message>
        <source>Chart of the best plan so far</source>
        <translation>当前最佳方案的图表</translation>
    </message>
</context>
<context>
    <name>sheetwise::CutSteps</name>
    <message>
        <source>Previous</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Sheet:</source>
        <translation>板材:</translation>
    </message>
    <message>
        <source>Steps at the saw</source>
        <translation>锯切步骤</translation>
    </message>
    <message>
        <source>With free cuts, the machine follows each part&apos;s outline, so there are no steps.</source>
        <translation>自由切割时，设备沿每个零件的轮廓走刀，因此没有步骤。</translation>
    </message>
    <message>
        <source>The steps appear when there is a finished plan that matches the job.</source>
        <translation>有了与任务相符的完整方案后，这里会显示步骤。</translation>
    </message>
    <message>
        <source>In hand: %1</source>
        <translation>待切料：%1</translation>
    </message>
    <message>
        <source>Fence: %1</source>
        <translation>靠山：%1</translation>
    </message>
    <message>
        <source>Gives: %1</source>
        <translation>切出：%1</translation>
    </message>
    <message numerus="yes">
        <source>%n cut(s), %1 in all.</source>
        <translation>
            <numerusform>%n 刀，总长 %1。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n sheet(s) like this.</source>
        <translation>
            <numerusform>照此切 %n 张板材。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::CuttingPanel</name>
    <message>
        <source>Panel saw</source>
        <translation>裁板锯</translation>
    </message>
    <message>
        <source>Table saw</source>
        <translation>台锯</translation>
    </message>
    <message>
        <source>CNC router</source>
        <translation>数控开料机</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>玻璃</translation>
    </message>
    <message>
        <source>Take edge banding off the cut size</source>
        <translation>从开料尺寸中扣除封边</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Sets the cuts, kerf and stages that are usual for a machine. Check the kerf against your own.</source>
        <translation>按设备的常用值设置切割方式、锯缝和阶段数。请按您的设备核对锯缝。</translation>
    </message>
    <message>
        <source>Edge to edge</source>
        <translation>贯通切割</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>自由切割</translation>
    </message>
    <message>
        <source>Saws, shears and glass cutters cut from edge to edge. Routers and lasers cut freely.</source>
        <translation>锯、剪板机和玻璃刀从一边切到另一边。数控开料机和激光机可自由切割。</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>A stage is one round of parallel cuts. The last cut that only frees a part is not counted.</source>
        <translation>一个阶段即一轮相互平行的切割。仅用于切出零件的最后一刀不计在内。</translation>
    </message>
    <message>
        <source>Either way</source>
        <translation>任意方向</translation>
    </message>
    <message>
        <source>Rip</source>
        <translation>纵切</translation>
    </message>
    <message>
        <source>Crosscut</source>
        <translation>横切</translation>
    </message>
    <message>
        <source>A rip runs along the stock&apos;s length, a crosscut across it.</source>
        <translation>纵切沿原料的长度方向，横切与之垂直。</translation>
    </message>
    <message>
        <source>Parts are cut smaller by the thickness of their bands, so they finish at the size typed.</source>
        <translation>开料时扣除封边条的厚度，使封边后的零件正好是所输入的尺寸。</translation>
    </message>
    <message>
        <source>A leftover at least this long and this wide is kept as an offcut.</source>
        <translation>长度和宽度都不小于设定值的剩料会作为余料保留。</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>锯缝</translation>
    </message>
    <message>
        <source>The width that the blade or bit takes away.</source>
        <translation>锯片或铣刀切掉的宽度。</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切割方式</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>阶段数</translation>
    </message>
    <message>
        <source>First cut</source>
        <translation>第一刀</translation>
    </message>
    <message>
        <source>Shortest offcut</source>
        <translation>余料最小长度</translation>
    </message>
    <message>
        <source>Narrowest offcut</source>
        <translation>余料最小宽度</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Change Cutting</source>
        <translation>更改切割设置</translation>
    </message>
    <message>
        <source>Choose Machine</source>
        <translation>选择设备</translation>
    </message>
</context>
<context>
    <name>sheetwise::Document</name>
    <message>
        <source>Restore Typing</source>
        <translation>恢复输入内容</translation>
    </message>
</context>
<context>
    <name>sheetwise::FileFlow</name>
    <message>
        <source>No safety copy could be made, so save your work yourself. %1</source>
        <translation>无法创建安全副本，请自行保存。%1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Jobs (%1)</source>
        <translation>任务 (%1)</translation>
    </message>
    <message>
        <source>OR-Datasets instances (%1)</source>
        <translation>OR-Datasets 算例 (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>所有文件 (%1)</translation>
    </message>
    <message>
        <source>Open Job</source>
        <translation>打开任务</translation>
    </message>
    <message>
        <source>The sheets that it lists, in their quantities</source>
        <translation>算例所列的板材，按所列数量</translation>
    </message>
    <message>
        <source>Any number of its sheets</source>
        <translation>算例所列的板材，数量不限</translation>
    </message>
    <message>
        <source>A roll</source>
        <translation>卷材</translation>
    </message>
    <message>
        <source>Open Instance</source>
        <translation>打开算例</translation>
    </message>
    <message>
        <source>What should the parts be cut from?</source>
        <translation>用什么原料切割这些零件？</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>Sheetwise ended before your changes to “%1” were saved. It kept a copy from %2.</source>
        <translation>Sheetwise 退出时，您对“%1”的更改尚未保存。程序保留了 %2 的副本。</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>下次再问(&amp;N)</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>要保存对“%1”的更改吗？</translation>
    </message>
    <message>
        <source>Some marked entries can&apos;t be read, such as “%1”. They would be saved with the values that they had before.</source>
        <translation>有些带标记的条目无法读取，如“%1”。它们将按原先的值保存。</translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation>仍然保存(&amp;S)</translation>
    </message>
    <message>
        <source>Another program has changed “%1” since you opened or saved it.</source>
        <translation>在您打开或保存“%1”之后，另一个程序更改了它。</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>覆盖(&amp;O)</translation>
    </message>
    <message>
        <source>Save Job</source>
        <translation>保存任务</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
</context>
<context>
    <name>sheetwise::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>&amp;Add to the job&apos;s parts</source>
        <translation>添加到任务的零件(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Add to the job&apos;s stock</source>
        <translation>添加到任务的原料(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Replace the job&apos;s parts</source>
        <translation>替换任务的零件(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Replace the job&apos;s stock</source>
        <translation>替换任务的原料(&amp;R)</translation>
    </message>
    <message>
        <source>Rows: %L1, parts: %L2</source>
        <translation>行数：%L1，零件数：%L2</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>行数：%L1</translation>
    </message>
    <message>
        <source>More such rows, marked in the table: %L1</source>
        <translation>另有 %L1 行属于同类情况，已在表格中标出</translation>
    </message>
    <message>
        <source>Row %1 cannot be read. %2</source>
        <translation>第 %1 行无法读取。%2</translation>
    </message>
    <message>
        <source>The columns have the roles that you last gave to a file with this header.</source>
        <translation>各列沿用了您上次为相同表头的文件指定的用途。</translation>
    </message>
    <message>
        <source>Row %1 is skipped: %2</source>
        <translation>已跳过第 %1 行：%2</translation>
    </message>
    <message>
        <source>Nothing was guessed, and no row is skipped.</source>
        <translation>未作任何推测，也未跳过任何行。</translation>
    </message>
    <message>
        <source>Choose the columns of the length and the width, above the table.</source>
        <translation>请在表格上方选择长度列和宽度列。</translation>
    </message>
    <message>
        <source>Give each sheet to add a length and a width, as in 2440 × 1220, or untick it.</source>
        <translation>请为每种要添加的板材填写长度和宽度（如 2440 × 1220），或取消勾选。</translation>
    </message>
    <message>
        <source>What does “%1” in row %2 mean?</source>
        <translation>第 %2 行的“%1”表示什么？</translation>
    </message>
    <message>
        <source>Thousands: %1</source>
        <translation>千位分隔：%1</translation>
    </message>
    <message>
        <source>Decimals: %L1</source>
        <translation>小数：%L1</translation>
    </message>
    <message>
        <source>The numbers don&apos;t show which column is which. Check the roles above the table.</source>
        <translation>无法从数字判断各列的含义。请核对表格上方各列的用途。</translation>
    </message>
    <message>
        <source>Some rows cannot be read (%L1). Correct the roles or the file, or import the rest without them.</source>
        <translation>有 %L1 行无法读取。请更正列的用途或文件，或者只导入其余的行。</translation>
    </message>
    <message>
        <source>&amp;List of:</source>
        <translation>清单类型(&amp;L):</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>原料</translation>
    </message>
    <message>
        <source>&amp;Page:</source>
        <translation>工作表(&amp;P):</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>单位(&amp;U):</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>厘米</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>For sizes that have no unit in their cell or heading.</source>
        <translation>用于单元格和列标题中都未注明单位的尺寸。</translation>
    </message>
    <message>
        <source>&amp;Decimal mark:</source>
        <translation>小数点符号(&amp;D):</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Point (1,200.5)</source>
        <translation>点号 (1,200.5)</translation>
    </message>
    <message>
        <source>Comma (1.200,5)</source>
        <translation>逗号 (1.200,5)</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>编码(&amp;E):</translation>
    </message>
    <message>
        <source>The &amp;Columns Are Right</source>
        <translation>各列无误(&amp;C)</translation>
    </message>
    <message>
        <source>Leave Them &amp;Out</source>
        <translation>跳过这些行(&amp;O)</translation>
    </message>
    <message>
        <source>The file&apos;s rows, and how each is read</source>
        <translation>文件的各行及其读取结果</translation>
    </message>
    <message>
        <source>Guesses and skipped rows</source>
        <translation>推测和跳过的行</translation>
    </message>
    <message>
        <source>&amp;Materials</source>
        <translation>材料(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Guesses and skipped rows</source>
        <translation>推测和跳过的行(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
</context>
<context>
    <name>sheetwise::JobPane</name>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>原料</translation>
    </message>
    <message>
        <source>Job name</source>
        <translation>任务名称</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>How lengths are shown and typed. The parts keep their real sizes.</source>
        <translation>长度的显示和输入方式。零件的实际尺寸不变。</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>厘米</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>Type below, paste from a spreadsheet or drop a file</source>
        <translation>在下方输入、从电子表格粘贴或拖入文件</translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>共 %L1 件</translation>
    </message>
    <message>
        <source>Cutting (kerf %1)</source>
        <translation>切割（锯缝 %1）</translation>
    </message>
    <message>
        <source>Rename Job</source>
        <translation>重命名任务</translation>
    </message>
    <message>
        <source>Change Units</source>
        <translation>更改单位</translation>
    </message>
    <message>
        <source>Enter the parts to cut first: a length and a width for each.</source>
        <translation>请先输入要切割的零件：每个零件的长度和宽度。</translation>
    </message>
    <message>
        <source>Enter the stock to cut from first: a sheet&apos;s length and width, or a roll&apos;s width.</source>
        <translation>请先输入原料：板材的长度和宽度，或卷材的宽度。</translation>
    </message>
</context>
<context>
    <name>sheetwise::JobTable</name>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>The copied cells don&apos;t fit here. Paste them further to the left.</source>
        <translation>此处放不下复制的单元格。请粘贴到更靠左的位置。</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>清除单元格</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>向下填充</translation>
    </message>
</context>
<context>
    <name>sheetwise::JobTableModel</name>
    <message>
        <source>Edit %1</source>
        <translation>编辑%1</translation>
    </message>
    <message>
        <source>Duplicate Rows</source>
        <translation>创建行副本</translation>
    </message>
    <message>
        <source>Delete Rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation>插入行</translation>
    </message>
    <message>
        <source>Sort by %1</source>
        <translation>按%1排序</translation>
    </message>
    <message>
        <source>A table can hold at most %L1 rows.</source>
        <translation>一个表格最多可有 %L1 行。</translation>
    </message>
    <message>
        <source>A job can hold at most %L1 parts in all.</source>
        <translation>一个任务总共最多可有 %L1 件零件。</translation>
    </message>
</context>
<context>
    <name>sheetwise::LayoutGrid</name>
    <message>
        <source>Layouts</source>
        <translation>排样图</translation>
    </message>
    <message>
        <source>Layout of %1</source>
        <translation>%1 的排样图</translation>
    </message>
    <message>
        <source>%1 used, seed %2</source>
        <translation>利用率 %1，种子 %2</translation>
    </message>
    <message>
        <source>%1 used, seed %2, adapted</source>
        <translation>利用率 %1，种子 %2，经过调整</translation>
    </message>
</context>
<context>
    <name>sheetwise::MainWindow</name>
    <message>
        <source>This is an example. Change it as you like, or choose File &gt; New for a job of your own.</source>
        <translation>这是一个示例，可随意修改；也可选择“文件 &gt; 新建”创建自己的任务。</translation>
    </message>
</context>
<context>
    <name>sheetwise::MarkCutDialog</name>
    <message>
        <source>Do the same in the stock &amp;library</source>
        <translation>同时更新原料库(&amp;L)</translation>
    </message>
    <message>
        <source>Take the cut &amp;parts off the list of parts</source>
        <translation>从零件清单中移除已切割的零件(&amp;P)</translation>
    </message>
    <message>
        <source>Mark as Cut</source>
        <translation>标记为已切割</translation>
    </message>
    <message>
        <source>The plan is cleared.</source>
        <translation>方案将被清除。</translation>
    </message>
    <message numerus="yes">
        <source>%n sheet(s) will be taken out of the stock; unlimited stock stays unlimited.</source>
        <translation>
            <numerusform>将从原料中扣除 %n 张板材；不限量的原料仍不限量。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n offcut(s) will be added to the stock:</source>
        <translation>
            <numerusform>将向原料中添加 %n 块余料：</numerusform>
        </translation>
    </message>
    <message>
        <source>No leftover is large enough to keep.</source>
        <translation>没有大到值得保留的剩料。</translation>
    </message>
</context>
<context>
    <name>sheetwise::OffcutList</name>
    <message>
        <source>Offcuts</source>
        <translation>余料</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>未指定材料</translation>
    </message>
</context>
<context>
    <name>sheetwise::ParameterDialog</name>
    <message>
        <source>From %1 to %2; the default is %3.</source>
        <translation>范围为 %1 至 %2；默认为 %3。</translation>
    </message>
    <message>
        <source>Parameters of %1</source>
        <translation>%1 的参数</translation>
    </message>
    <message>
        <source>&amp;Restore the Paper&apos;s Values</source>
        <translation>恢复论文中的值(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Restore Defaults</source>
        <translation>恢复默认值(&amp;R)</translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanActions</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit All Sheets</source>
        <translation>显示全部板材(&amp;F)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>Zoom to &amp;Sheet</source>
        <translation>缩放到板材(&amp;S)</translation>
    </message>
    <message>
        <source>Rotat&amp;e</source>
        <translation>旋转(&amp;E)</translation>
    </message>
    <message>
        <source>Move to &amp;Tray</source>
        <translation>移到暂存区(&amp;T)</translation>
    </message>
    <message>
        <source>P&amp;in in Place</source>
        <translation>固定位置(&amp;P)</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>&amp;Lock Sheet</source>
        <translation>锁定板材(&amp;L)</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Release &amp;All Pins and Locks</source>
        <translation>解除所有固定和锁定(&amp;A)</translation>
    </message>
    <message>
        <source>Turn the selected parts a quarter turn (R)</source>
        <translation>将所选零件旋转 90° (R)</translation>
    </message>
    <message>
        <source>Keep the selected parts where they are when the rest is optimized (P)</source>
        <translation>优化其余部分时，保持所选零件位置不变 (P)</translation>
    </message>
    <message>
        <source>Keep the current sheet as it is (L)</source>
        <translation>保持当前板材不变 (L)</translation>
    </message>
    <message>
        <source>&amp;Move To</source>
        <translation>移动到(&amp;M)</translation>
    </message>
    <message numerus="yes">
        <source>Move %n Part(s)</source>
        <translation>
            <numerusform>移动 %n 个零件</numerusform>
        </translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>板材 %1</translation>
    </message>
    <message>
        <source>New Sheet: %1</source>
        <translation>新板材：%1</translation>
    </message>
    <message>
        <source>No other sheet has room</source>
        <translation>其他板材都没有空位</translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanEditor</name>
    <message>
        <source>Not moved: %1.</source>
        <translation>未移动：%1。</translation>
    </message>
    <message numerus="yes">
        <source>Nudge %n Part(s)</source>
        <translation>
            <numerusform>微移 %n 个零件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotate %n Part(s)</source>
        <translation>
            <numerusform>旋转 %n 个零件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n Part(s) to Tray</source>
        <translation>
            <numerusform>将 %n 个零件移到暂存区</numerusform>
        </translation>
    </message>
    <message>
        <source>No sheet has room for %1.</source>
        <translation>没有板材放得下 %1。</translation>
    </message>
    <message>
        <source>Place Part</source>
        <translation>放置零件</translation>
    </message>
    <message numerus="yes">
        <source>Pin %n Part(s)</source>
        <translation>
            <numerusform>固定 %n 个零件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n Part(s)</source>
        <translation>
            <numerusform>取消固定 %n 个零件</numerusform>
        </translation>
    </message>
    <message>
        <source>Lock Sheet %1</source>
        <translation>锁定板材 %1</translation>
    </message>
    <message>
        <source>Unlock Sheet %1</source>
        <translation>解锁板材 %1</translation>
    </message>
    <message>
        <source>Release All Pins and Locks</source>
        <translation>解除所有固定和锁定</translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanPane</name>
    <message>
        <source>Show how the algorithm adapts</source>
        <translation>显示算法的自适应过程</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation>正在寻找初步方案…</translation>
    </message>
    <message>
        <source>Start by entering the parts to cut.</source>
        <translation>请先输入要切割的零件。</translation>
    </message>
    <message>
        <source>Next, enter the sheets or rolls to cut them from.</source>
        <translation>接下来，请输入所用的板材或卷材。</translation>
    </message>
    <message>
        <source>Check the kerf under Cutting, then press Run.</source>
        <translation>在“切割”中核对锯缝，然后点击“运行”。</translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanPanel</name>
    <message>
        <source>&amp;Optimize the Rest</source>
        <translation>优化其余部分(&amp;O)</translation>
    </message>
    <message>
        <source>Plan afresh all that is not pinned or locked</source>
        <translation>对所有未固定、未锁定的部分重新排样</translation>
    </message>
    <message>
        <source>&amp;Keep Improving</source>
        <translation>继续改进(&amp;K)</translation>
    </message>
    <message>
        <source>Search on from this plan. The result is never worse.</source>
        <translation>从此方案继续搜索。结果不会变差。</translation>
    </message>
    <message>
        <source>&amp;Mark as Cut…</source>
        <translation>标记为已切割(&amp;M)…</translation>
    </message>
    <message>
        <source>Take the used sheets out of the stock and put the offcuts in</source>
        <translation>从原料中扣除已用板材，并加入余料</translation>
    </message>
    <message>
        <source>&amp;Cuts and Offcuts</source>
        <translation>切割步骤和余料(&amp;C)</translation>
    </message>
    <message>
        <source>Step through the cuts, and list the offcuts</source>
        <translation>逐步查看切割，并列出余料</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切割步骤</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>排样图</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>余料</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation>正在寻找初步方案…</translation>
    </message>
    <message>
        <source>No part is placed. Point at a part in the tray below to see why.</source>
        <translation>没有排入任何零件。将鼠标指向下方暂存区中的零件可查看原因。</translation>
    </message>
    <message>
        <source>Type the parts to cut into the table, or paste them from a spreadsheet.</source>
        <translation>请在表格中输入要切割的零件，或从电子表格粘贴。</translation>
    </message>
    <message>
        <source>Add the sheets or rolls to cut from to the stock.</source>
        <translation>请在原料中添加所用的板材或卷材。</translation>
    </message>
    <message>
        <source>Press Run to lay the parts out.</source>
        <translation>点击“运行”开始排样。</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made. Press Run for a new plan.</source>
        <translation>生成此方案后任务已更改。请点击“运行”生成新方案。</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made. “Optimize the Rest” makes a new plan and keeps the pins and locks.</source>
        <translation>生成此方案后任务已更改。“优化其余部分”可生成新方案，并保留固定和锁定。</translation>
    </message>
    <message numerus="yes">
        <source>The job has changed since this plan was made. “Optimize the Rest” makes a new plan, but %n pinned or locked part(s) can&apos;t stay in place.</source>
        <translation>
            <numerusform>生成此方案后任务已更改。“优化其余部分”可生成新方案，但有 %n 个已固定或锁定的零件无法留在原位。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanView</name>
    <message>
        <source>Layout of the sheets</source>
        <translation>板材排样图</translation>
    </message>
</context>
<context>
    <name>sheetwise::PreviewDialog</name>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>页宽</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>整页</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>另存为 PDF(&amp;S)…</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>正在生成页面…</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
</context>
<context>
    <name>sheetwise::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation>读取为</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>表头</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>已跳过：%1</translation>
    </message>
    <message>
        <source>Roll, %1 wide</source>
        <translation>卷材，宽 %1</translation>
    </message>
    <message>
        <source>Stock: %1 × (%2)</source>
        <extracomment>%1 is a number of sheets, %2 their size</extracomment>
        <translation>原料：%1 × (%2)</translation>
    </message>
    <message>
        <source>Stock: any number of %1</source>
        <translation>原料：%1，数量不限</translation>
    </message>
    <message>
        <source>%1 × (%2)</source>
        <extracomment>%1 is a number of parts, %2 their size</extracomment>
        <translation>%1 × (%2)</translation>
    </message>
    <message>
        <source>grain along length</source>
        <translation>纹理沿长度</translation>
    </message>
    <message>
        <source>grain along width</source>
        <translation>纹理沿宽度</translation>
    </message>
    <message>
        <source>banded edges: %1</source>
        <translation>封边数：%1</translation>
    </message>
</context>
<context>
    <name>sheetwise::ReplayBar</name>
    <message>
        <source>Replay</source>
        <translation>回放</translation>
    </message>
    <message>
        <source>Part by part</source>
        <translation>逐个零件</translation>
    </message>
    <message>
        <source>Show the parts of this plan being placed one by one</source>
        <translation>逐个显示此方案中零件的放置过程</translation>
    </message>
    <message>
        <source>Replay position</source>
        <translation>回放位置</translation>
    </message>
    <message>
        <source>Part %L1 of %L2</source>
        <translation>零件 %L1/%L2</translation>
    </message>
    <message>
        <source>Plan %L1 of %L2, after %L3 s</source>
        <translation>方案 %L1/%L2，用时 %L3 秒</translation>
    </message>
</context>
<context>
    <name>sheetwise::ResultsTable</name>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
</context>
<context>
    <name>sheetwise::RoleHeader</name>
    <message>
        <source>Role of column %1</source>
        <translation>%1 列的用途</translation>
    </message>
</context>
<context>
    <name>sheetwise::Runner</name>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Optimize the Rest</source>
        <translation>优化其余部分</translation>
    </message>
    <message>
        <source>Keep Improving</source>
        <translation>继续改进</translation>
    </message>
</context>
<context>
    <name>sheetwise::SolverPicker</name>
    <message>
        <source>&amp;Parameters…</source>
        <translation>参数(&amp;M)…</translation>
    </message>
    <message>
        <source> s</source>
        <comment>seconds</comment>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>How many seconds to search. With 0, the algorithm decides.</source>
        <translation>搜索的秒数。为 0 时由算法决定。</translation>
    </message>
    <message>
        <source>Another seed makes the search take other paths.</source>
        <translation>换一个种子，搜索会走不同的路径。</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Change Time</source>
        <translation>更改时间</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>更改种子</translation>
    </message>
    <message>
        <source>Change Algorithm</source>
        <translation>更改算法</translation>
    </message>
    <message>
        <source>Change Parameters</source>
        <translation>更改参数</translation>
    </message>
</context>
<context>
    <name>sheetwise::SpreadChart</name>
    <message>
        <source>Box plot over the seeds</source>
        <translation>各种子结果的箱线图</translation>
    </message>
    <message>
        <source>Results over the seeds</source>
        <translation>各种子的结果</translation>
    </message>
</context>
<context>
    <name>sheetwise::StockLibraryDialog</name>
    <message>
        <source>Stock Library</source>
        <translation>原料库</translation>
    </message>
    <message>
        <source>The materials, sizes, prices and offcuts that all jobs share. “Use in Job” copies the selected rows into the job, or with none selected, all that suit its parts.</source>
        <translation>所有任务共用的材料、尺寸、价格和余料。“用于任务”会把所选行复制到任务中；未选择任何行时，则复制适合任务零件的所有行。</translation>
    </message>
    <message>
        <source>&amp;Use in Job</source>
        <translation>用于任务(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Add the Job&apos;s Stock</source>
        <translation>添加任务的原料(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation>删除行(&amp;D)</translation>
    </message>
    <message>
        <source>These cells don&apos;t match the columns. Import them into the job&apos;s stock, and add that here.</source>
        <translation>这些单元格与各列不符。请先将其导入任务的原料，再添加到这里。</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Add the Job&apos;s Stock</source>
        <translation>添加任务的原料</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) added.</source>
        <translation>
            <numerusform>已添加 %n 行。</numerusform>
        </translation>
    </message>
    <message>
        <source>The library has all of the job&apos;s stock already.</source>
        <translation>原料库中已有此任务的全部原料。</translation>
    </message>
    <message>
        <source>The library has no stock of the parts&apos; materials. Select the rows to use.</source>
        <translation>原料库中没有与零件材料相符的原料。请选择要使用的行。</translation>
    </message>
    <message>
        <source>Use Stock from the Library</source>
        <translation>使用原料库中的原料</translation>
    </message>
    <message>
        <source>Discard your changes to the library?</source>
        <translation>要放弃对原料库的更改吗？</translation>
    </message>
</context>
<context>
    <name>sheetwise::SummaryPanel</name>
    <message>
        <source>Parts that could not be placed: %L1</source>
        <translation>无法排入的零件：%L1</translation>
    </message>
    <message>
        <source>Proved optimal: no plan costs less.</source>
        <translation>已证明最优：没有成本更低的方案。</translation>
    </message>
    <message>
        <source>All parts are placed.</source>
        <translation>所有零件均已排入。</translation>
    </message>
    <message numerus="yes">
        <source>All parts are placed. No plan takes fewer than %Ln sheet(s).</source>
        <translation>
            <numerusform>所有零件均已排入。任何方案都至少需要 %Ln 张板材。</numerusform>
        </translation>
    </message>
    <message>
        <source>All parts are placed. No plan costs less than %L1.</source>
        <translation>所有零件均已排入。任何方案的成本都不低于 %L1。</translation>
    </message>
    <message>
        <source>All parts are placed. No plan takes less than %1.</source>
        <translation>所有零件均已排入。任何方案都至少需要 %1。</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>板材数</translation>
    </message>
    <message>
        <source>Roll length</source>
        <translation>卷材长度</translation>
    </message>
    <message>
        <source>Utilization</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>用时</translation>
    </message>
    <message>
        <source>Unplaced parts and notes</source>
        <translation>未排入的零件和说明</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 秒</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
    <message>
        <source>This plan is stale: the job has changed since it was made. Press Run for a new one.</source>
        <translation>此方案已过期：生成后任务已更改。请点击“运行”生成新方案。</translation>
    </message>
    <message>
        <source>Looking for a better plan. Stop keeps the best so far.</source>
        <translation>正在寻找更好的方案。点击“停止”会保留当前最佳方案。</translation>
    </message>
    <message>
        <source>%1 × %2: %3</source>
        <translation>%1 × %2：%3</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>零件 %1</translation>
    </message>
    <message>
        <source>More rows with unplaced parts: %L1. The exported PDF lists them all.</source>
        <translation>另有 %L1 行含未排入的零件。导出的 PDF 中有完整列表。</translation>
    </message>
</context>
<context>
    <name>sheetwise::ThemedChartView</name>
    <message>
        <source>Roll length (%1)</source>
        <translation>卷材长度 (%1)</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>板材数</translation>
    </message>
    <message>
        <source>Stock (m²)</source>
        <translation>原料 (m²)</translation>
    </message>
</context>
<context>
    <name>sheetwise::TotalsTable</name>
    <message>
        <source>Totals for each material</source>
        <translation>各材料合计</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Add sheets</source>
        <translation>添加板材</translation>
    </message>
    <message>
        <source>For materials that have no stock. Double-click a size to change it.</source>
        <translation>用于没有原料的材料。双击尺寸可修改。</translation>
    </message>
    <message>
        <source>%L1 ft²</source>
        <translation>%L1 ft²</translation>
    </message>
    <message>
        <source>%L1 m²</source>
        <translation>%L1 m²</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>未指定材料</translation>
    </message>
    <message>
        <source>In stock</source>
        <translation>已有原料</translation>
    </message>
</context>
<context>
    <name>sheetwise::Tray</name>
    <message>
        <source>All parts are placed. Drag one here to put it aside.</source>
        <translation>所有零件均已排入。可将零件拖到此处暂存。</translation>
    </message>
    <message>
        <source>Unplaced parts</source>
        <translation>未排入的零件</translation>
    </message>
    <message>
        <source>Tray</source>
        <translation>暂存区</translation>
    </message>
    <message numerus="yes">
        <source>Tray
%n unplaced</source>
        <translation>
            <numerusform>暂存区
%n 个未排入</numerusform>
        </translation>
    </message>
    <message>
        <source>New sheet
%1</source>
        <translation>新板材
%1</translation>
    </message>
</context>
</TS>
