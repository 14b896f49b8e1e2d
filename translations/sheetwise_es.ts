<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>AlgorithmsCommand</name>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>No length can be more than %1 m.</source>
        <translation>Ninguna medida puede superar los %1 m.</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %L1.</source>
        <translation>Escriba un número entero de 0 a %L1.</translation>
    </message>
    <message>
        <source>Type a number such as %1, without a thousands mark.</source>
        <translation>Escriba un número como %1, sin separador de miles.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Elija entre: %1.</translation>
    </message>
    <message>
        <source>the point in “%1” could mark thousands or decimals; leave it out for thousands, or add a 0 to the decimals</source>
        <translation>el punto de «%1» puede separar miles o decimales; omita el signo si son miles, o añada un 0 a los decimales</translation>
    </message>
</context>
<context>
    <name>CheckCommand</name>
    <message>
        <source>A job file, or an OR-Datasets instance.</source>
        <translation>Un archivo de trabajo o una instancia de OR-Datasets.</translation>
    </message>
    <message>
        <source>A plan file, in JSON.</source>
        <translation>Un archivo de plan, en JSON.</translation>
    </message>
    <message>
        <source>The plan is not valid.</source>
        <translation>El plan no es válido.</translation>
    </message>
    <message>
        <source>The plan is valid (%1).</source>
        <translation>El plan es válido (%1).</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message>
        <source>Plan a job, and write the plan.</source>
        <translation>Calcula un trabajo y escribe el plan.</translation>
    </message>
    <message>
        <source>Make a job of a list of parts from a spreadsheet or another program.</source>
        <translation>Crea un trabajo a partir del despiece de una hoja de cálculo o de otro programa.</translation>
    </message>
    <message>
        <source>Compare algorithms on one job or many.</source>
        <translation>Compara algoritmos en uno o varios trabajos.</translation>
    </message>
    <message>
        <source>Check that a plan can be cut as its job asks.</source>
        <translation>Comprueba que un plan se puede cortar como pide su trabajo.</translation>
    </message>
    <message>
        <source>List the algorithms and their parameters.</source>
        <translation>Enumera los algoritmos y sus parámetros.</translation>
    </message>
    <message>
        <source>Usage: sheetwise-cli COMMAND [options]</source>
        <translation>Uso: sheetwise-cli COMANDO [opciones]</translation>
    </message>
    <message>
        <source>Lays rectangular parts out on sheets and rolls with the least waste.</source>
        <translation>Distribuye piezas rectangulares en tableros y rollos con el mínimo desperdicio.</translation>
    </message>
    <message>
        <source>“sheetwise-cli COMMAND --help” lists a command&apos;s options.</source>
        <translation>«sheetwise-cli COMANDO --help» muestra las opciones de un comando.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 3 some parts are unplaced, 2 bad call or input, 1 anything else.</source>
        <translation>Código de salida: 0 terminado, 3 quedan piezas sin colocar, 2 llamada o entrada incorrecta, 1 cualquier otro caso.</translation>
    </message>
    <message>
        <source>There is no command “%1”. %2</source>
        <translation>No existe el comando «%1». %2</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>No se puede escribir en la salida estándar.</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Show this help.</source>
        <translation>Muestra esta ayuda.</translation>
    </message>
    <message>
        <source>Open an OR-Datasets instance with its stock as listed (the default), as unlimited sheets, or as a roll: listed, sheets or roll.</source>
        <translation>Abre una instancia de OR-Datasets con las existencias que indica (predeterminado), con tableros ilimitados o con un rollo: listed, sheets o roll.</translation>
    </message>
    <message>
        <source>Cut in this style, whatever the job says: guillotine or free.</source>
        <translation>Usa este tipo de corte, diga lo que diga el trabajo: guillotine o free.</translation>
    </message>
    <message>
        <source>Let no part turn.</source>
        <translation>Impide girar las piezas.</translation>
    </message>
    <message>
        <source>Usage: %1 [options] %2</source>
        <translation>Uso: %1 [opciones] %2</translation>
    </message>
    <message>
        <source>There is no option --%1. %2</source>
        <translation>No existe la opción --%1. %2</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>“%1” is one argument too many.</source>
        <translation>Sobra el argumento «%1».</translation>
    </message>
    <message>
        <source>See “%1 --help”.</source>
        <translation>Consulte «%1 --help».</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. %3</source>
        <translation>--%1 no puede ser «%2». %3</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2.</source>
        <translation>Debe ser un número entero de %1 a %2.</translation>
    </message>
    <message>
        <source>It must be a whole number that is not negative.</source>
        <translation>Debe ser un número entero no negativo.</translation>
    </message>
    <message>
        <source>It must be a number of seconds above 0, such as 2.5.</source>
        <translation>Debe ser un número de segundos mayor que 0, como 2.5.</translation>
    </message>
    <message>
        <source>An output&apos;s name must end in one of these: %1.</source>
        <translation>El nombre de un archivo de salida debe tener una de estas extensiones: %1.</translation>
    </message>
    <message>
        <source>The output would overwrite the input.</source>
        <translation>La salida sobrescribiría la entrada.</translation>
    </message>
    <message>
        <source>--as is only for OR-Datasets instances.</source>
        <translation>--as solo sirve para instancias de OR-Datasets.</translation>
    </message>
</context>
<context>
    <name>CompareCommand</name>
    <message>
        <source>Job files, or OR-Datasets instances.</source>
        <translation>Archivos de trabajo o instancias de OR-Datasets.</translation>
    </message>
    <message>
        <source>The algorithms, each with any parameters: vfga,vfga:population=50:stall=3. The default is auto and the five published ones.</source>
        <translation>Los algoritmos, cada uno con sus parámetros opcionales: vfga,vfga:population=50:stall=3. Predeterminado: auto y los cinco publicados.</translation>
    </message>
    <message>
        <source>Run each with this many seeds. The default is 5.</source>
        <translation>Ejecuta cada uno con este número de semillas. Predeterminado: 5.</translation>
    </message>
    <message>
        <source>Give each run this processor time. The default is 1.</source>
        <translation>Da a cada ejecución este tiempo de procesador. Predeterminado: 1.</translation>
    </message>
    <message>
        <source>Give each run this many evaluations.</source>
        <translation>Da a cada ejecución este número de evaluaciones.</translation>
    </message>
    <message>
        <source>The first seed. The default is 1.</source>
        <translation>La primera semilla. Predeterminado: 1.</translation>
    </message>
    <message>
        <source>Write the results as .csv or .pdf. May be repeated.</source>
        <translation>Escribe los resultados como .csv o .pdf. Se puede repetir.</translation>
    </message>
    <message>
        <source>A parameter in --algorithms needs KEY=VALUE, not “%1”.</source>
        <translation>Un parámetro de --algorithms requiere KEY=VALUE, no «%1».</translation>
    </message>
    <message>
        <source>--algorithms takes at most %1 algorithms.</source>
        <translation>--algorithms admite %1 algoritmos como máximo.</translation>
    </message>
    <message>
        <source>%1: %2 done</source>
        <translation>%1: %2 completado</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>Todos los trabajos</translation>
    </message>
    <message>
        <source>None of the algorithms could run.</source>
        <translation>No se pudo ejecutar ninguno de los algoritmos.</translation>
    </message>
</context>
<context>
    <name>ComparisonReport</name>
    <message>
        <source>The best plan so far, by time (mean over the seeds)</source>
        <translation>El mejor plan hasta el momento, por tiempo (media de las semillas)</translation>
    </message>
    <message>
        <source>The same, by evaluations</source>
        <translation>Lo mismo, por evaluaciones</translation>
    </message>
    <message>
        <source>Results over the seeds: least, quartiles, median and most</source>
        <translation>Resultados de las semillas: mínimo, cuartiles, mediana y máximo</translation>
    </message>
    <message>
        <source>%1: %2 used</source>
        <translation>%1: %2 usado</translation>
    </message>
    <message>
        <source>%1: %2 used; the first %3 of %4 patterns</source>
        <translation>%1: %2 usado; primeros esquemas: %3 de %4</translation>
    </message>
    <message>
        <source>The best plans, at one scale</source>
        <translation>Los mejores planes, a la misma escala</translation>
    </message>
    <message>
        <source>Comparison of algorithms</source>
        <translation>Comparación de algoritmos</translation>
    </message>
    <message>
        <source>Comparison: %1</source>
        <translation>Comparación: %1</translation>
    </message>
</context>
<context>
    <name>ComparisonText</name>
    <message>
        <source>Lower bound</source>
        <translation>Cota inferior</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algoritmo</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Puesto</translation>
    </message>
    <message>
        <source>By the mean rank of its runs among all runs</source>
        <translation>Según el rango medio de sus ejecuciones entre todas</translation>
    </message>
    <message>
        <source>Unplaced</source>
        <translation>Sin colocar</translation>
    </message>
    <message>
        <source>Parts that its best plan leaves out</source>
        <translation>Piezas que su mejor plan deja fuera</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Tableros</translation>
    </message>
    <message>
        <source>Whole sheets that its best plan takes</source>
        <translation>Tableros enteros que gasta su mejor plan</translation>
    </message>
    <message>
        <source>What its best plan takes, less the largest offcut. Decides between equal costs.</source>
        <translation>Lo que gasta su mejor plan, menos el mayor retal. Desempata a igual coste.</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>The standard deviation over the seeds</source>
        <translation>La desviación típica entre las semillas</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>Brecha (%)</translation>
    </message>
    <message>
        <source>How far the mean lies above the lower bound</source>
        <translation>Cuánto supera la media a la cota inferior</translation>
    </message>
    <message>
        <source>Time to best (s)</source>
        <translation>Hasta el mejor (s)</translation>
    </message>
    <message>
        <source>The mean processor time until a run had its best plan</source>
        <translation>El tiempo medio de procesador hasta que una ejecución halló su mejor plan</translation>
    </message>
    <message>
        <source>Evaluations/s</source>
        <translation>Evaluaciones/s</translation>
    </message>
    <message>
        <source>Layouts tried in a second of processor time</source>
        <translation>Distribuciones probadas por segundo de procesador</translation>
    </message>
    <message>
        <source>Mean place</source>
        <translation>Puesto medio</translation>
    </message>
    <message>
        <source>First places</source>
        <translation>Primeros puestos</translation>
    </message>
    <message>
        <source>Mean gap (%)</source>
        <translation>Brecha media (%)</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Roll length (%1)</source>
        <translation>Largo de rollo (%1)</translation>
    </message>
    <message>
        <source>Sheets used</source>
        <translation>Tableros usados</translation>
    </message>
    <message>
        <source>Stock used (m²)</source>
        <translation>Material usado (m²)</translation>
    </message>
    <message>
        <source>Figures: sheets, the emptiest counted as far as it is cut into. Lower bound: %1.</source>
        <translation>Cifras: tableros; el más vacío cuenta hasta donde se corta. Cota inferior: %1.</translation>
    </message>
    <message>
        <source>Figures: %1. Lower bound: %2.</source>
        <translation>Cifras: %1. Cota inferior: %2.</translation>
    </message>
    <message>
        <source>Processor time (s)</source>
        <translation>Tiempo de procesador (s)</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>Evaluaciones</translation>
    </message>
    <message>
        <source>Each run gets %1 s of processor time.</source>
        <translation>Cada ejecución dispone de %1 s de procesador.</translation>
    </message>
    <message>
        <source>Each run gets %1 evaluations.</source>
        <translation>Cada ejecución dispone de %1 evaluaciones.</translation>
    </message>
    <message>
        <source>Each run gets %1 s of processor time or %2 evaluations.</source>
        <translation>Cada ejecución dispone de %1 s de procesador o %2 evaluaciones.</translation>
    </message>
    <message>
        <source>Seeds: %1, from %2.</source>
        <translation>Semillas: %1, a partir de la %2.</translation>
    </message>
    <message>
        <source>Fewer than two algorithms have a result, so there is nothing to compare.</source>
        <translation>Menos de dos algoritmos tienen resultado, así que no hay nada que comparar.</translation>
    </message>
    <message>
        <source>%1 and %2 are level in first place.</source>
        <translation>%1 y %2 empatan en el primer puesto.</translation>
    </message>
    <message>
        <source>%1 leads. It takes 6 jobs or more to tell whether that is chance.</source>
        <translation>%1 va en cabeza. Hacen falta 6 trabajos o más para saber si es por azar.</translation>
    </message>
    <message>
        <source>%1 leads. It takes 4 seeds or more to tell whether that is chance.</source>
        <translation>%1 va en cabeza. Hacen falta 4 semillas o más para saber si es por azar.</translation>
    </message>
    <message>
        <source>sign test</source>
        <translation>prueba de los signos</translation>
    </message>
    <message>
        <source>Mann–Whitney test</source>
        <translation>prueba de Mann–Whitney</translation>
    </message>
    <message>
        <source>%1 wins, and its lead is significant (against %2, %3: %4).</source>
        <translation>%1 gana, y su ventaja es significativa (frente a %2, %3: %4).</translation>
    </message>
    <message>
        <source>%1 leads, but its lead over %2 is not significant (%3: %4).</source>
        <translation>%1 va en cabeza, pero su ventaja sobre %2 no es significativa (%3: %4).</translation>
    </message>
    <message>
        <source>Stopped before every algorithm had finished a run, so these figures are no fair comparison.</source>
        <translation>Se detuvo antes de que todos los algoritmos terminaran una ejecución, así que estas cifras no son una comparación justa.</translation>
    </message>
    <message>
        <source>Stopped early. Only the seeds that every algorithm finished count: %1 of %2.</source>
        <translation>Se detuvo antes de tiempo. Solo cuentan las semillas que terminaron todos los algoritmos: %1 de %2.</translation>
    </message>
    <message>
        <source>Jobs that all of them ran: %L1.</source>
        <translation>Trabajos que ejecutaron todos: %L1.</translation>
    </message>
    <message>
        <source>%1 has no result: %2</source>
        <translation>%1 no tiene resultado: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>algorithms, and a note on them</comment>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>A comparison needs an algorithm, a seed and a budget.</source>
        <translation>Una comparación necesita un algoritmo, una semilla y un límite de cálculo.</translation>
    </message>
    <message>
        <source>part %1</source>
        <translation>pieza %1</translation>
    </message>
    <message>
        <source>the parts can&apos;t be freed by cuts that run edge to edge</source>
        <translation>las piezas no se pueden separar con cortes de lado a lado</translation>
    </message>
    <message>
        <source>this needs %1 stages of cuts, and the limit is %2</source>
        <translation>hacen falta %1 fases de corte, y el límite es %2</translation>
    </message>
    <message>
        <source>a part is not in the job</source>
        <translation>una pieza no está en el trabajo</translation>
    </message>
    <message>
        <source>%1 has the wrong size</source>
        <translation>%1 tiene medidas incorrectas</translation>
    </message>
    <message>
        <source>%1 is on the wrong material</source>
        <translation>%1 está en un material que no es el suyo</translation>
    </message>
    <message>
        <source>%1 lies against its grain</source>
        <translation>%1 no respeta el sentido de su veta</translation>
    </message>
    <message>
        <source>%1 reaches into the trim or past the edge</source>
        <translation>%1 invade el refilado o se sale del borde</translation>
    </message>
    <message>
        <source>the stock is not in the job</source>
        <translation>el tablero o rollo no está en el trabajo</translation>
    </message>
    <message>
        <source>nothing is cut from it</source>
        <translation>no se corta nada de él</translation>
    </message>
    <message>
        <source>%1 overlaps %2, or is less than a kerf from it</source>
        <translation>%1 se solapa con %2, o queda a menos de un ancho de corte</translation>
    </message>
    <message>
        <source>%1 overlaps %2</source>
        <translation>%1 se solapa con %2</translation>
    </message>
    <message>
        <source>an unplaced part is not in the job</source>
        <translation>una pieza sin colocar no está en el trabajo</translation>
    </message>
    <message>
        <source>%1 is listed as unplaced without a quantity or a reason</source>
        <translation>%1 figura como sin colocar, pero falta la cantidad o el motivo</translation>
    </message>
    <message>
        <source>%1: %2 placed or listed as unplaced, but %3 wanted</source>
        <translation>%1: hay %2 entre colocadas y sin colocar, pero se piden %3</translation>
    </message>
    <message>
        <source>Stock %1: %2 used, but %3 in store</source>
        <translation>Existencias, fila %1: el plan usa %2, pero hay %3</translation>
    </message>
    <message>
        <source>Sheet %1: %2</source>
        <translation>Tablero %1: %2</translation>
    </message>
    <message>
        <source>the sheet is locked</source>
        <translation>el tablero está bloqueado</translation>
    </message>
    <message>
        <source>no sheet of this stock is left</source>
        <translation>no quedan tableros de este tipo</translation>
    </message>
    <message>
        <source>all of these parts are placed already</source>
        <translation>todas estas piezas ya están colocadas</translation>
    </message>
    <message>
        <source>Temperature (%)</source>
        <translation>Temperatura (%)</translation>
    </message>
    <message>
        <source>Genetic algorithm with bottom-left fill</source>
        <translation>Algoritmo genético con relleno inferior izquierdo</translation>
    </message>
    <message>
        <source>A plain genetic algorithm on the order and turns of the parts.</source>
        <translation>Un algoritmo genético básico sobre el orden y los giros de las piezas.</translation>
    </message>
    <message>
        <source>Simulated annealing with bottom-left fill</source>
        <translation>Recocido simulado con relleno inferior izquierdo</translation>
    </message>
    <message>
        <source>Exchanges or turns parts, and accepts a worse layout less often as it cools.</source>
        <translation>Intercambia o gira piezas, y acepta menos distribuciones peores a medida que se enfría.</translation>
    </message>
    <message>
        <source>First temperature (%)</source>
        <translation>Temperatura inicial (%)</translation>
    </message>
    <message>
        <source>At first, a layout that takes this much more stock is accepted about one time in three. The search ends at a hundredth of it.</source>
        <translation>Al principio, una distribución que gasta este porcentaje más de material se acepta aproximadamente una de cada tres veces. La búsqueda termina en la centésima parte de este valor.</translation>
    </message>
    <message>
        <source>Cooling factor</source>
        <translation>Factor de enfriamiento</translation>
    </message>
    <message>
        <source>Each step multiplies the temperature by this.</source>
        <translation>Cada paso multiplica la temperatura por este valor.</translation>
    </message>
    <message>
        <source>Moves at each temperature</source>
        <translation>Movimientos por temperatura</translation>
    </message>
    <message>
        <source>How many changes each chain tries before it cools.</source>
        <translation>Cuántos cambios prueba cada cadena antes de enfriarse.</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>Cadenas</translation>
    </message>
    <message>
        <source>Independent searches, which can run on different threads.</source>
        <translation>Búsquedas independientes, que pueden ejecutarse en hilos distintos.</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>How many layouts evolve together.</source>
        <translation>Cuántas distribuciones evolucionan juntas.</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generaciones</translation>
    </message>
    <message>
        <source>When the search ends, unless the run has a time or evaluation limit.</source>
        <translation>Cuándo termina la búsqueda, salvo que haya un límite de tiempo o de evaluaciones.</translation>
    </message>
    <message>
        <source>Crossover rate</source>
        <translation>Tasa de cruce</translation>
    </message>
    <message>
        <source>The chance that two parents are crossed.</source>
        <translation>La probabilidad de que se crucen dos padres.</translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation>Tasa de mutación</translation>
    </message>
    <message>
        <source>The chance that a layout is changed at random.</source>
        <translation>La probabilidad de que una distribución cambie al azar.</translation>
    </message>
    <message>
        <source>This search can&apos;t make headway with more than %1 parts of one material, and there are %2. Choose auto.</source>
        <translation>Esta búsqueda no avanza con más de %1 piezas de un mismo material, y hay %2. Elija auto.</translation>
    </message>
    <message>
        <source>Layers without waste</source>
        <translation>Capas sin desperdicio</translation>
    </message>
    <message>
        <source>Genetic algorithm with improved heuristic recursion</source>
        <translation>Algoritmo genético con recursión heurística mejorada</translation>
    </message>
    <message>
        <source>Builds layers without waste first, then evolves the order in which the other parts fill layers with edge-to-edge cuts. Made for rolls.</source>
        <translation>Forma primero capas sin desperdicio y luego hace evolucionar el orden en que las demás piezas llenan capas con cortes de lado a lado. Pensado para rollos.</translation>
    </message>
    <message>
        <source>For each number of layers without waste.</source>
        <translation>Para cada número de capas sin desperdicio.</translation>
    </message>
    <message>
        <source>Lowest mutation rate</source>
        <translation>Tasa de mutación mínima</translation>
    </message>
    <message>
        <source>The rate rises from this to 1 as the parents grow alike.</source>
        <translation>La tasa sube de este valor a 1 a medida que los padres se parecen más.</translation>
    </message>
    <message>
        <source>Inversions in a mutation</source>
        <translation>Inversiones por mutación</translation>
    </message>
    <message>
        <source>How many inversions a mutant tries.</source>
        <translation>Cuántas inversiones prueba un mutante.</translation>
    </message>
    <message>
        <source>Acceptance of worse children</source>
        <translation>Aceptación de hijos peores</translation>
    </message>
    <message>
        <source>The chance that a child stays though it is no better than its parent.</source>
        <translation>La probabilidad de conservar un hijo aunque no sea mejor que su padre.</translation>
    </message>
    <message>
        <source>Genetic placement approach</source>
        <translation>Método de colocación genética</translation>
    </message>
    <message>
        <source>Crosses a small elite with the rest, and puts each part in the lowest empty block. Doesn&apos;t try turning parts. Made for rolls.</source>
        <translation>Cruza una pequeña élite con el resto y pone cada pieza en el bloque vacío más bajo. No prueba a girar las piezas. Pensado para rollos.</translation>
    </message>
    <message>
        <source>Elite</source>
        <translation>Élite</translation>
    </message>
    <message>
        <source>The share of the population that survives unchanged.</source>
        <translation>La proporción de la población que sobrevive sin cambios.</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>Aptitud</translation>
    </message>
    <message>
        <source>The paper multiplies the length used by a score for the order.</source>
        <translation>El artículo multiplica el largo usado por una puntuación del orden.</translation>
    </message>
    <message>
        <source>Score × length</source>
        <translation>Puntuación × largo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Container for the score</source>
        <translation>Contenedor para la puntuación</translation>
    </message>
    <message>
        <source>The area that the score assumes, as a multiple of the parts&apos; area.</source>
        <translation>El área que supone la puntuación, como múltiplo del área de las piezas.</translation>
    </message>
    <message>
        <source>The lowest crossover rate must not be above the highest.</source>
        <translation>La tasa de cruce mínima no debe superar la máxima.</translation>
    </message>
    <message>
        <source>The lowest mutation rate must not be above the highest.</source>
        <translation>La tasa de mutación mínima no debe superar la máxima.</translation>
    </message>
    <message>
        <source>Generations without gain</source>
        <translation>Generaciones sin mejora</translation>
    </message>
    <message>
        <source>The search ends after this many, unless the run has a time or evaluation limit.</source>
        <translation>La búsqueda termina tras este número, salvo que haya un límite de tiempo o de evaluaciones.</translation>
    </message>
    <message>
        <source>Target filling rate (%)</source>
        <translation>Ocupación objetivo (%)</translation>
    </message>
    <message>
        <source>The search ends on reaching it, unless the run has a time or evaluation limit.</source>
        <translation>La búsqueda termina al alcanzarla, salvo que haya un límite de tiempo o de evaluaciones.</translation>
    </message>
    <message>
        <source>For the fittest layouts, and right after a gain.</source>
        <translation>Para las distribuciones más aptas, y justo después de una mejora.</translation>
    </message>
    <message>
        <source>For layouts below the mean, and after a long stall.</source>
        <translation>Para las distribuciones por debajo de la media, y tras un estancamiento largo.</translation>
    </message>
    <message>
        <source>Lowest crossover rate</source>
        <translation>Tasa de cruce mínima</translation>
    </message>
    <message>
        <source>Highest crossover rate</source>
        <translation>Tasa de cruce máxima</translation>
    </message>
    <message>
        <source>Highest mutation rate</source>
        <translation>Tasa de mutación máxima</translation>
    </message>
    <message>
        <source>Stall scale</source>
        <translation>Escala de estancamiento</translation>
    </message>
    <message>
        <source>After this many generations without gain, the global rates have risen about two thirds of the way.</source>
        <translation>Tras este número de generaciones sin mejora, las tasas globales han subido unos dos tercios de su recorrido.</translation>
    </message>
    <message>
        <source>Weight of the global rate</source>
        <translation>Peso de la tasa global</translation>
    </message>
    <message>
        <source>At 0 the rates follow each layout&apos;s fitness alone, and at 1 the population&apos;s progress alone.</source>
        <translation>Con 0, las tasas solo siguen la aptitud de cada distribución; con 1, solo el progreso de la población.</translation>
    </message>
    <message>
        <source>Hybrid adaptive genetic algorithm</source>
        <translation>Algoritmo genético adaptativo híbrido</translation>
    </message>
    <message>
        <source>Evolves the order and turns of the parts, with rates that adapt to each layout and to the search&apos;s progress. Made for filling one sheet.</source>
        <translation>Hace evolucionar el orden y los giros de las piezas, con tasas que se adaptan a cada distribución y al progreso de la búsqueda. Pensado para llenar un solo tablero.</translation>
    </message>
    <message>
        <source>Locally adaptive genetic algorithm</source>
        <translation>Algoritmo genético adaptativo local</translation>
    </message>
    <message>
        <source>As haga, with rates that follow each layout&apos;s fitness alone.</source>
        <translation>Igual que «haga», con tasas que solo siguen la aptitud de cada distribución.</translation>
    </message>
    <message>
        <source>Globally adaptive genetic algorithm</source>
        <translation>Algoritmo genético adaptativo global</translation>
    </message>
    <message>
        <source>As haga, with rates that follow the search&apos;s progress alone.</source>
        <translation>Igual que «haga», con tasas que solo siguen el progreso de la búsqueda.</translation>
    </message>
    <message>
        <source>Simple genetic algorithm</source>
        <translation>Algoritmo genético simple</translation>
    </message>
    <message>
        <source>As haga, with fixed rates.</source>
        <translation>Igual que «haga», con tasas fijas.</translation>
    </message>
    <message>
        <source>This algorithm shares parts out among sheets, so it can&apos;t plan a roll.</source>
        <translation>Este algoritmo reparte piezas entre tableros, así que no sirve para un rollo.</translation>
    </message>
    <message>
        <source>Crossovers for each pair</source>
        <translation>Cruces por pareja</translation>
    </message>
    <message>
        <source>How often two parents are crossed before two of their offspring are chosen.</source>
        <translation>Cuántas veces se cruzan dos padres antes de elegir a dos de sus descendientes.</translation>
    </message>
    <message>
        <source>Parts moved by a mutation</source>
        <translation>Piezas movidas por mutación</translation>
    </message>
    <message>
        <source>How many parts get a random sheet, on average.</source>
        <translation>Cuántas piezas, de media, van a un tablero al azar.</translation>
    </message>
    <message>
        <source>Improved multi-crossover genetic algorithm</source>
        <translation>Algoritmo genético multicruce mejorado</translation>
    </message>
    <message>
        <source>Evolves which part goes on which sheet, and hands well-filled sheets down to the children. Made for equal sheets.</source>
        <translation>Hace evolucionar el reparto de las piezas entre los tableros y transmite a los hijos los tableros bien llenos. Pensado para tableros iguales.</translation>
    </message>
    <message>
        <source>Multi-crossover genetic algorithm</source>
        <translation>Algoritmo genético multicruce</translation>
    </message>
    <message>
        <source>As mxgai, with tournaments and two-point crossover.</source>
        <translation>Igual que «mxgai», con torneos y cruce en dos puntos.</translation>
    </message>
    <message>
        <source>Order of the parts</source>
        <translation>Orden de las piezas</translation>
    </message>
    <message>
        <source>Parts are placed from the largest to the smallest by this measure.</source>
        <translation>Las piezas se colocan de mayor a menor según esta medida.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Size across the stock</source>
        <translation>Medida a lo ancho del material</translation>
    </message>
    <message>
        <source>Size along the stock</source>
        <translation>Medida a lo largo del material</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Perímetro</translation>
    </message>
    <message>
        <source>Longer side</source>
        <translation>Lado mayor</translation>
    </message>
    <message>
        <source>Bottom-left</source>
        <translation>Inferior izquierdo</translation>
    </message>
    <message>
        <source>One pass: each part slides into the corner until it is stuck.</source>
        <translation>Una pasada: cada pieza se desliza hacia la esquina hasta que hace tope.</translation>
    </message>
    <message>
        <source>Bottom-left fill</source>
        <translation>Relleno inferior izquierdo</translation>
    </message>
    <message>
        <source>One pass: each part takes the first place that holds it, holes included.</source>
        <translation>Una pasada: cada pieza ocupa el primer sitio en que cabe, huecos incluidos.</translation>
    </message>
    <message>
        <source>Heuristic recursion</source>
        <translation>Recursión heurística</translation>
    </message>
    <message>
        <source>One pass: parts fill layers with edge-to-edge cuts.</source>
        <translation>Una pasada: las piezas llenan capas con cortes de lado a lado.</translation>
    </message>
    <message>
        <source>Improved heuristic recursion</source>
        <translation>Recursión heurística mejorada</translation>
    </message>
    <message>
        <source>One pass: layers without waste first, then heuristic recursion.</source>
        <translation>Una pasada: primero capas sin desperdicio, luego recursión heurística.</translation>
    </message>
    <message>
        <source>Best fit</source>
        <translation>Mejor ajuste</translation>
    </message>
    <message>
        <source>The lowest gap takes the widest part that fits. One pass for each of three ways to choose the gap&apos;s side.</source>
        <translation>El hueco más bajo recibe la pieza más ancha que cabe. Una pasada por cada una de las tres formas de elegir el lado del hueco.</translation>
    </message>
    <message>
        <source>The published placement can&apos;t keep to a stage limit, so a guillotine rule placed the parts.</source>
        <translation>La colocación publicada no puede respetar un límite de fases, así que las piezas se colocaron con una regla de guillotina.</translation>
    </message>
    <message>
        <source>The published placement can&apos;t promise edge-to-edge cuts, so a guillotine rule placed the parts.</source>
        <translation>La colocación publicada no garantiza cortes de lado a lado, así que las piezas se colocaron con una regla de guillotina.</translation>
    </message>
    <message>
        <source>The algorithm was published for one roll, and was adapted to this stock.</source>
        <translation>El algoritmo se publicó para un solo rollo y se ha adaptado a estas existencias.</translation>
    </message>
    <message>
        <source>The algorithm was published for one sheet, and was adapted to this stock.</source>
        <translation>El algoritmo se publicó para un solo tablero y se ha adaptado a estas existencias.</translation>
    </message>
    <message>
        <source>The algorithm was published for equal sheets, and was adapted to this stock.</source>
        <translation>El algoritmo se publicó para tableros iguales y se ha adaptado a estas existencias.</translation>
    </message>
    <message>
        <source>The run ended before the algorithm had placed the parts once, so this is a quick first plan.</source>
        <translation>El cálculo terminó antes de que el algoritmo colocara las piezas una vez, así que este es un primer plan rápido.</translation>
    </message>
    <message>
        <source>Search stage</source>
        <translation>Etapa de búsqueda</translation>
    </message>
    <message>
        <source>The four factors of stage %1 must add up to 1.</source>
        <translation>Los cuatro factores de la etapa %1 deben sumar 1.</translation>
    </message>
    <message>
        <source>The selection factor of stage %1 leaves no room for a child.</source>
        <translation>El factor de selección de la etapa %1 no deja sitio para ningún hijo.</translation>
    </message>
    <message>
        <source>Selection, stage %1</source>
        <translation>Selección, etapa %1</translation>
    </message>
    <message>
        <source>Crossover, stage %1</source>
        <translation>Cruce, etapa %1</translation>
    </message>
    <message>
        <source>The share that is bred by crossing two parents.</source>
        <translation>La proporción que se genera cruzando dos padres.</translation>
    </message>
    <message>
        <source>Exchange, stage %1</source>
        <translation>Intercambio, etapa %1</translation>
    </message>
    <message>
        <source>The share that is bred by exchanging two parts in the order.</source>
        <translation>La proporción que se genera intercambiando dos piezas en el orden.</translation>
    </message>
    <message>
        <source>Rotation, stage %1</source>
        <translation>Giro, etapa %1</translation>
    </message>
    <message>
        <source>The share that is bred by turning one part.</source>
        <translation>La proporción que se genera girando una pieza.</translation>
    </message>
    <message>
        <source>Varied-factor genetic algorithm</source>
        <translation>Algoritmo genético de factores variables</translation>
    </message>
    <message>
        <source>Evolves the order and turns of the parts, and puts each on the lowest front line. Switches between two sets of factors when it stalls. Made for rolls.</source>
        <translation>Hace evolucionar el orden y los giros de las piezas, y pone cada una en la línea de frente más baja. Alterna entre dos juegos de factores cuando se estanca. Pensado para rollos.</translation>
    </message>
    <message>
        <source>Generations before a switch</source>
        <translation>Generaciones antes de alternar</translation>
    </message>
    <message>
        <source>The stage changes after this many generations without gain.</source>
        <translation>La etapa cambia tras este número de generaciones sin mejora.</translation>
    </message>
    <message>
        <source>“%1” can&apos;t be negative</source>
        <translation>«%1» no puede ser negativo</translation>
    </message>
    <message>
        <source>“%1” is over the limit of 100 m</source>
        <translation>«%1» supera el límite de 100 m</translation>
    </message>
    <message>
        <source>the length must be more than 0</source>
        <translation>el largo debe ser mayor que 0</translation>
    </message>
    <message>
        <source>the width must be more than 0</source>
        <translation>el ancho debe ser mayor que 0</translation>
    </message>
    <message>
        <source>the limit is 200,000 parts in all</source>
        <translation>el límite es de 200 000 piezas en total</translation>
    </message>
    <message>
        <source>the banding leaves nothing of the part</source>
        <translation>los cantos no dejan nada de la pieza</translation>
    </message>
    <message>
        <source>the quantity can&apos;t be negative</source>
        <translation>la cantidad no puede ser negativa</translation>
    </message>
    <message>
        <source>the trim leaves nothing of the stock</source>
        <translation>el refilado no deja nada del material</translation>
    </message>
    <message>
        <source>the cost must be a number from 0 to 10¹⁵</source>
        <translation>el coste debe ser un número de 0 a 10¹⁵</translation>
    </message>
    <message>
        <source>the number of stages can&apos;t be negative</source>
        <translation>el número de fases no puede ser negativo</translation>
    </message>
    <message>
        <source>the time must be more than 0</source>
        <translation>el tiempo debe ser mayor que 0</translation>
    </message>
    <message>
        <source>the limit is 50,000 rows</source>
        <translation>el límite es de 50 000 filas</translation>
    </message>
    <message>
        <source>Part %1: %2</source>
        <translation>Pieza %1: %2</translation>
    </message>
    <message>
        <source>Stock %1: %2</source>
        <translation>Existencias, fila %1: %2</translation>
    </message>
    <message>
        <source>a length is missing</source>
        <translation>falta una medida</translation>
    </message>
    <message>
        <source>this text is too long to be a length</source>
        <translation>este texto es demasiado largo para ser una medida</translation>
    </message>
    <message>
        <source>“%1” is negative</source>
        <translation>«%1» es negativo</translation>
    </message>
    <message>
        <source>“%1” is not a length such as 720, 562.5, 23 1/2 or 72 cm</source>
        <translation>«%1» no es una medida como 720, 562.5, 23 1/2 o 72 cm</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>The best plan in the least time, for every kind of job. It races several methods, and stops early when it has proved that no plan needs less.</source>
        <translation>El mejor plan en el menor tiempo, para todo tipo de trabajos. Pone a competir varios métodos y termina antes si demuestra que ningún plan gasta menos.</translation>
    </message>
    <message>
        <source>%1 made a plan that can&apos;t be cut, so it was withheld. %2</source>
        <translation>%1 generó un plan que no se puede cortar, así que se ha descartado. %2</translation>
    </message>
    <message>
        <source>There is no algorithm “%1”. Choose from %2.</source>
        <translation>No existe el algoritmo «%1». Elija entre %2.</translation>
    </message>
    <message>
        <source>The run ended before every material had its turn; the rest have a quick first plan.</source>
        <translation>El cálculo terminó antes de llegar a todos los materiales; los restantes tienen un primer plan rápido.</translation>
    </message>
    <message>
        <source>The algorithm doesn&apos;t suit the stock that the locks and pins leave, so the rest has a quick first plan.</source>
        <translation>El algoritmo no sirve para el material que dejan libre los bloqueos y las piezas fijadas, así que el resto tiene un primer plan rápido.</translation>
    </message>
    <message>
        <source>The plan to go on from doesn&apos;t match the job. %1</source>
        <translation>El plan de partida no corresponde al trabajo. %1</translation>
    </message>
    <message>
        <source>%1 long, but the sheet is only %2 long</source>
        <translation>mide %1 de largo, pero el tablero solo mide %2</translation>
    </message>
    <message>
        <source>%1 long, but the sheet is %2 after its %3 trim</source>
        <translation>mide %1 de largo, pero el tablero queda en %2 tras refilar %3</translation>
    </message>
    <message>
        <source>%1 wide, but the roll is only %2 wide</source>
        <translation>mide %1 de ancho, pero el rollo solo mide %2</translation>
    </message>
    <message>
        <source>%1 wide, but the roll is %2 after its %3 trim</source>
        <translation>mide %1 de ancho, pero el rollo queda en %2 tras refilar %3</translation>
    </message>
    <message>
        <source>%1 wide, but the sheet is only %2 wide</source>
        <translation>mide %1 de ancho, pero el tablero solo mide %2</translation>
    </message>
    <message>
        <source>%1 wide, but the sheet is %2 after its %3 trim</source>
        <translation>mide %1 de ancho, pero el tablero queda en %2 tras refilar %3</translation>
    </message>
    <message>
        <source>a single stage of rips leaves no lane on the roll for it; allow two stages</source>
        <translation>una sola fase de cortes longitudinales no le deja ninguna tira en el rollo; permita dos fases</translation>
    </message>
    <message>
        <source>not placed yet, though there is stock for it</source>
        <translation>aún sin colocar, aunque hay existencias para ella</translation>
    </message>
    <message>
        <source>the job has no stock</source>
        <translation>el trabajo no tiene existencias</translation>
    </message>
    <message>
        <source>it names no material or thickness, but all the stock does</source>
        <translation>no indica material ni espesor, pero todas las existencias sí</translation>
    </message>
    <message>
        <source>there is no stock of %1</source>
        <translation>no hay existencias de %1</translation>
    </message>
    <message>
        <source>the stock that is large enough is used up; add more</source>
        <translation>se han agotado las existencias de tamaño suficiente; añada más</translation>
    </message>
    <message>
        <source>%1; it would fit if its grain let it turn</source>
        <translation>%1; cabría si su veta permitiera girarla</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not “%3”</source>
        <translation>%1 debe ser uno de estos valores: %2; no «%3»</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not “%4”</source>
        <translation>%1 debe ser un número entero de %2 a %3, no «%4»</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not “%4”</source>
        <translation>%1 debe ser un número de %2 a %3, no «%4»</translation>
    </message>
    <message>
        <source>%1 has no parameters, so “%2” can&apos;t be set</source>
        <translation>%1 no tiene parámetros, así que no se puede definir «%2»</translation>
    </message>
    <message>
        <source>%1 has no parameter “%2”; it has %3</source>
        <translation>%1 no tiene el parámetro «%2»; tiene %3</translation>
    </message>
    <message>
        <source>The budget ran out before it had placed the parts once.</source>
        <translation>Alcanzó el límite de cálculo antes de colocar las piezas una vez.</translation>
    </message>
    <message>
        <source>the comma in “%1” could mark thousands or decimals; leave it out for thousands, or add a 0 to the decimals</source>
        <translation>la coma de «%1» puede separar miles o decimales; omita el signo si son miles, o añada un 0 a los decimales</translation>
    </message>
</context>
<context>
    <name>CutListTexts</name>
    <message>
        <source>The column “%1” is read as “%2”.</source>
        <translation>La columna «%1» se lee como «%2».</translation>
    </message>
    <message>
        <source>No headings name the sizes, so the columns are guessed: %1.</source>
        <translation>Ningún encabezado nombra las medidas, así que se suponen estas columnas: %1.</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>Estas columnas no se usan: %1.</translation>
    </message>
    <message>
        <source>No column gives a quantity, so each row counts once.</source>
        <translation>Ninguna columna indica la cantidad, así que cada fila cuenta una vez.</translation>
    </message>
    <message>
        <source>No column gives a quantity, so the stock is unlimited.</source>
        <translation>Ninguna columna indica la cantidad, así que las existencias son ilimitadas.</translation>
    </message>
    <message>
        <source>No columns for the length and the width were found.</source>
        <translation>No se encontraron columnas para el largo y el ancho.</translation>
    </message>
    <message>
        <source>No row holds a length and a width that can be read.</source>
        <translation>Ninguna fila tiene un largo y un ancho legibles.</translation>
    </message>
    <message>
        <source>The file is not Unicode, and is read as %1. Check the names.</source>
        <translation>El archivo no es Unicode y se lee como %1. Compruebe los nombres.</translation>
    </message>
    <message>
        <source>The page “%1” is read.</source>
        <translation>Se lee la hoja «%1».</translation>
    </message>
    <message>
        <source>The page “%1” holds a list too, which is not read.</source>
        <translation>La hoja «%1» también contiene una lista, que no se lee.</translation>
    </message>
</context>
<context>
    <name>DelimitedReader</name>
    <message>
        <source>A quotation mark opens a cell here, but none closes it.</source>
        <translation>Aquí unas comillas abren una celda, pero no se cierran.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>&amp;Kitchen, in Millimetres</source>
        <translation>&amp;Cocina, en milímetros</translation>
    </message>
    <message>
        <source>&amp;Bookcase, in Inches</source>
        <translation>&amp;Estantería, en pulgadas</translation>
    </message>
    <message>
        <source>Signs on a &amp;Roll</source>
        <translation>Carteles en un &amp;rollo</translation>
    </message>
    <message>
        <source>Table I of &amp;Liu et al. (2014)</source>
        <translation>Tabla I de &amp;Liu et al. (2014)</translation>
    </message>
</context>
<context>
    <name>ExportFlow</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>There is no plan yet. Run the job first.</source>
        <translation>Aún no hay ningún plan. Calcule primero el trabajo.</translation>
    </message>
    <message>
        <source>Checking the plan…</source>
        <translation>Comprobando el plan…</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made, so the plan may have the wrong parts or sizes. Run the job again for a plan that matches.</source>
        <translation>El trabajo ha cambiado desde que se hizo este plan, que puede tener piezas o medidas incorrectas. Vuelva a calcular el trabajo para obtener un plan que le corresponda.</translation>
    </message>
    <message>
        <source>Use the Old Plan</source>
        <translation>Usar el plan antiguo</translation>
    </message>
    <message>
        <source>Export Plan</source>
        <translation>Exportar plan</translation>
    </message>
    <message>
        <source>Print Preview</source>
        <translation>Vista previa de impresión</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>&amp;Papel:</translation>
    </message>
    <message>
        <source>%1 labels</source>
        <extracomment>The name of a file of labels; %1 is the job&apos;s name</extracomment>
        <translation>Etiquetas de %1</translation>
    </message>
    <message>
        <source>Part Labels</source>
        <translation>Etiquetas de piezas</translation>
    </message>
    <message>
        <source>To use up a sheet from which some labels are already gone</source>
        <translation>Para aprovechar una hoja a la que ya le faltan etiquetas</translation>
    </message>
    <message>
        <source>&amp;Label sheet:</source>
        <translation>&amp;Hoja de etiquetas:</translation>
    </message>
    <message>
        <source>S&amp;tart at label:</source>
        <translation>&amp;Empezar en la etiqueta:</translation>
    </message>
    <message>
        <source>Cutting plan</source>
        <translation>Plan de corte</translation>
    </message>
    <message>
        <source>The plan places no part, so there is nothing to cut.</source>
        <translation>El plan no coloca ninguna pieza, así que no hay nada que cortar.</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>¿Reemplazar %1?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Exporting the plan…</source>
        <translation>Exportando el plan…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Se ha exportado %1</translation>
    </message>
    <message>
        <source>The plan is exported. The folder also holds older files that are no part of it: %1</source>
        <translation>El plan se ha exportado. La carpeta también contiene archivos anteriores que no forman parte de él: %1</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made. Run it again before you make labels.</source>
        <translation>El trabajo ha cambiado desde que se hizo este plan. Vuelva a calcularlo antes de crear etiquetas.</translation>
    </message>
</context>
<context>
    <name>FileAccess</name>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>El archivo no existe.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>El archivo supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>The folder does not exist.</source>
        <translation>La carpeta no existe.</translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation>El archivo es de solo lectura.</translation>
    </message>
    <message>
        <source>The folder is read-only.</source>
        <translation>La carpeta es de solo lectura.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>HabitSurvey</name>
    <message>
        <source>Sizes without a unit are given the unit “%1” as asked, though the file suggests “%2”.</source>
        <translation>Las medidas sin unidad se toman en «%1», como se ha pedido, aunque el archivo sugiere «%2».</translation>
    </message>
    <message>
        <source>Sizes without a unit are given the unit “%1”.</source>
        <translation>Las medidas sin unidad se toman en «%1».</translation>
    </message>
    <message>
        <source>Thicknesses without a unit are given the unit “%1”.</source>
        <translation>Los espesores sin unidad se toman en «%1».</translation>
    </message>
    <message>
        <source>“%1” is read with the point as the decimal mark, as in “%2”.</source>
        <translation>«%1» se lee con el punto como separador decimal, igual que en «%2».</translation>
    </message>
    <message>
        <source>“%1” is read with the comma as the decimal mark, as in “%2”.</source>
        <translation>«%1» se lee con la coma como separador decimal, igual que en «%2».</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Type the parts into the table, paste them from a spreadsheet, or drop a cut list on the window. Tab moves to the next cell and Enter to the next row.</source>
        <translation>Escriba las piezas en la tabla, péguelas desde una hoja de cálculo o suelte un despiece en la ventana. Tab pasa a la celda siguiente, e Intro a la fila siguiente.</translation>
    </message>
    <message>
        <source>Under Stock, enter the sheets to cut from. Stock without a length is a roll. A part goes on stock of its own material and thickness.</source>
        <translation>En Existencias, indique los tableros que va a cortar. Una fila sin largo es un rollo. Cada pieza se coloca en existencias de su mismo material y espesor.</translation>
    </message>
    <message>
        <source>Under Cutting, choose your machine and check the kerf.</source>
        <translation>En Corte, elija su máquina y compruebe el ancho de corte.</translation>
    </message>
    <message>
        <source>Press Run. Stop whenever you like: the best plan so far is kept.</source>
        <translation>Pulse Calcular. Deténgalo cuando quiera: se conserva el mejor plan encontrado.</translation>
    </message>
    <message>
        <source>Drag parts by hand if you wish, then print or export the plan from the File menu.</source>
        <translation>Si lo desea, arrastre piezas a mano; luego imprima o exporte el plan desde el menú Archivo.</translation>
    </message>
    <message>
        <source>Getting Started</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>About Sheetwise</source>
        <translation>Acerca de Sheetwise</translation>
    </message>
    <message>
        <source>Lays rectangular parts out on sheets and rolls with the least waste.</source>
        <translation>Distribuye piezas rectangulares en tableros y rollos con el mínimo desperdicio.</translation>
    </message>
</context>
<context>
    <name>ImportCommand</name>
    <message>
        <source>A list of parts: CSV, TSV, XLSX or ODS.</source>
        <translation>Un despiece: CSV, TSV, XLSX u ODS.</translation>
    </message>
    <message>
        <source>Write the job to this yaml file.</source>
        <translation>Escribe el trabajo en este archivo yaml.</translation>
    </message>
    <message>
        <source>Read the stock from this list.</source>
        <translation>Lee las existencias de esta lista.</translation>
    </message>
    <message>
        <source>Give each material unlimited sheets of this size.</source>
        <translation>Da a cada material tableros ilimitados de estas medidas.</translation>
    </message>
    <message>
        <source>Trim this much off each side of the sheets of --sheet.</source>
        <translation>Refila esta medida en cada lado de los tableros de --sheet.</translation>
    </message>
    <message>
        <source>The unit of the job, and of sizes that name none: mm, cm or in.</source>
        <translation>La unidad del trabajo y de las medidas que no indican ninguna: mm, cm o in.</translation>
    </message>
    <message>
        <source>The width of a cut. The default is 0.</source>
        <translation>El ancho de corte. Predeterminado: 0.</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>El separador decimal: point (punto) o comma (coma).</translation>
    </message>
    <message>
        <source>The encoding of text files, such as windows-1250.</source>
        <translation>La codificación de los archivos de texto, como windows-1250.</translation>
    </message>
    <message>
        <source>The workbook page that holds the parts.</source>
        <translation>La hoja del libro que contiene las piezas.</translation>
    </message>
    <message>
        <source>The role of each column in turn, such as name,length,width,ignore,quantity.</source>
        <translation>La función de cada columna, por orden, como name,length,width,ignore,quantity.</translation>
    </message>
    <message>
        <source>As --page, for the stock.</source>
        <translation>Como --page, para las existencias.</translation>
    </message>
    <message>
        <source>As --columns, for the stock.</source>
        <translation>Como --columns, para las existencias.</translation>
    </message>
    <message>
        <source>Leave out rows that cannot be read, instead of stopping.</source>
        <translation>Omite las filas que no se pueden leer, en vez de detenerse.</translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation>«%1» se indica dos veces.</translation>
    </message>
    <message>
        <source>Only workbooks have pages.</source>
        <translation>Solo los libros tienen hojas.</translation>
    </message>
    <message>
        <source>%1, line %2: cannot be read: %3</source>
        <translation>%1, línea %2: no se puede leer: %3</translation>
    </message>
    <message>
        <source>%1, line %2: skipped: %3</source>
        <translation>%1, línea %2: omitida: %3</translation>
    </message>
    <message>
        <source>%1: more rows of that kind: %2</source>
        <translation>%1: más filas de ese tipo: %2</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark could stand for thousands or for decimals. Name the decimal mark with --decimal point or --decimal comma.</source>
        <translation>«%1» es ambiguo: su separador puede ser de miles o decimal. Indique el separador decimal con --decimal point o --decimal comma.</translation>
    </message>
    <message>
        <source>%1 Name them with --%2columns, as in --%2columns name,length,width,quantity.</source>
        <translation>%1 Indíquelas con --%2columns, como en --%2columns name,length,width,quantity.</translation>
    </message>
    <message>
        <source>The numbers don&apos;t show which column is which. If the guess is right, pass --%1columns %2</source>
        <translation>Los números no permiten saber qué es cada columna. Si la suposición es correcta, use --%1columns %2</translation>
    </message>
    <message>
        <source>Some rows cannot be read. Correct them, or leave them out with --skip-bad-rows.</source>
        <translation>Algunas filas no se pueden leer. Corríjalas u omítalas con --skip-bad-rows.</translation>
    </message>
    <message>
        <source>Give the length and the width, as in 2440x1220.</source>
        <translation>Indique el largo y el ancho, como en 2440x1220.</translation>
    </message>
    <message>
        <source>%1: The stock names no material, so each material gets all of it.</source>
        <translation>%1: Las existencias no indican material, así que cada material las recibe todas.</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>Sin material</translation>
    </message>
    <message>
        <source>%1 (parts: %2, area: %3 m²)</source>
        <translation>%1 (piezas: %2, área: %3 m²)</translation>
    </message>
    <message>
        <source>“%1” has no stock yet. Give it some with --sheet or --stock.</source>
        <translation>«%1» aún no tiene existencias. Añádalas con --sheet o --stock.</translation>
    </message>
    <message>
        <source>Name the job file with --output.</source>
        <translation>Indique el archivo del trabajo con --output.</translation>
    </message>
    <message>
        <source>Give either --sheet or --stock, not both.</source>
        <translation>Indique --sheet o --stock, pero no ambos.</translation>
    </message>
    <message>
        <source>--trim needs --sheet.</source>
        <translation>--trim requiere --sheet.</translation>
    </message>
    <message>
        <source>The list&apos;s unit “%1” also applies to --sheet, --trim and --kerf.</source>
        <translation>La unidad de la lista, «%1», se aplica también a --sheet, --trim y --kerf.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se ha escrito %1</translation>
    </message>
</context>
<context>
    <name>ImportFlow</name>
    <message>
        <source>Import Parts</source>
        <translation>Importar piezas</translation>
    </message>
    <message>
        <source>Import Stock</source>
        <translation>Importar existencias</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Portapapeles</translation>
    </message>
    <message>
        <source>Cut lists (%1)</source>
        <translation>Despieces (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Export Parts</source>
        <translation>Exportar piezas</translation>
    </message>
    <message>
        <source>Export Stock</source>
        <translation>Exportar existencias</translation>
    </message>
    <message>
        <source>%1 parts</source>
        <extracomment>The name of a file of parts; %1 is the job&apos;s name</extracomment>
        <translation>%1 piezas</translation>
    </message>
    <message>
        <source>%1 stock</source>
        <extracomment>The name of a file of stock; %1 is the job&apos;s name</extracomment>
        <translation>%1 existencias</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Archivos CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>JobFileTexts</name>
    <message>
        <source>This is not a job file. Import a table of parts instead of opening it.</source>
        <translation>No es un archivo de trabajo. Si es una tabla de piezas, impórtela en vez de abrirla.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>This is a plan file, not a job file.</source>
        <translation>Es un archivo de plan, no de trabajo.</translation>
    </message>
    <message>
        <source>The saved plan does not fit the job, and was left out. %1</source>
        <translation>El plan guardado no corresponde al trabajo y se ha omitido. %1</translation>
    </message>
    <message>
        <source>The job was not saved. %1</source>
        <translation>El trabajo no se ha guardado. %1</translation>
    </message>
    <message>
        <source>The job was not saved, since its file would pass the limit of %1 MB.</source>
        <translation>El trabajo no se ha guardado porque su archivo superaría el límite de %1 MB.</translation>
    </message>
</context>
<context>
    <name>JobLimits</name>
    <message>
        <source>A size is past the limit of %1 m.</source>
        <translation>Una medida supera el límite de %1 m.</translation>
    </message>
    <message>
        <source>There are more rows than the limit of %L1.</source>
        <translation>Se supera el límite de %L1 filas.</translation>
    </message>
    <message>
        <source>There are more parts than the limit of %L1.</source>
        <translation>Se supera el límite de %L1 piezas.</translation>
    </message>
</context>
<context>
    <name>LabelSheet</name>
    <message>
        <source>Avery %1: %2 labels of %3 × %4 %5 on %6</source>
        <translation>Avery %1: %2 etiquetas de %3 × %4 %5 en %6</translation>
    </message>
    <message>
        <source>There is no label sheet &quot;%1&quot;. Choose one of: %2.</source>
        <translation>No existe la hoja de etiquetas «%1». Elija entre: %2.</translation>
    </message>
</context>
<context>
    <name>Labeller</name>
    <message>
        <source>Offcut</source>
        <translation>Retal</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>There is no language “%1”. Choose one of: %2.</source>
        <translation>No existe el idioma «%1». Elija entre: %2.</translation>
    </message>
</context>
<context>
    <name>ListReader</name>
    <message>
        <source>a comment</source>
        <translation>un comentario</translation>
    </message>
    <message>
        <source>above the header</source>
        <translation>encima del encabezado</translation>
    </message>
    <message>
        <source>not cut from sheets: %1</source>
        <translation>no se corta de tableros: %1</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>desactivada</translation>
    </message>
    <message>
        <source>Hidden rows are read too, the first being row %1.</source>
        <translation>También se leen las filas ocultas; la primera es la fila %1.</translation>
    </message>
    <message>
        <source>the header again</source>
        <translation>encabezado repetido</translation>
    </message>
    <message>
        <source>a total</source>
        <translation>un total</translation>
    </message>
    <message>
        <source>the row has another separator than the rest</source>
        <translation>la fila usa un separador distinto al de las demás</translation>
    </message>
    <message>
        <source>no sizes: %1</source>
        <translation>sin medidas: %1</translation>
    </message>
    <message>
        <source>The rows below “%1” are read as stock.</source>
        <translation>Las filas bajo «%1» se leen como existencias.</translation>
    </message>
    <message>
        <source>another header, by which the rows below it are read</source>
        <translation>otro encabezado, con el que se leen las filas siguientes</translation>
    </message>
    <message>
        <source>the row has more cells than there are columns; put numbers and names with a comma in quotes</source>
        <translation>la fila tiene más celdas que columnas; ponga entre comillas los números y nombres que lleven coma</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Lays rectangular parts out on sheets and rolls with the least waste.</source>
        <translation>Distribuye piezas rectangulares en tableros y rollos con el mínimo desperdicio.</translation>
    </message>
    <message>
        <source>A job to open, or a table to import.</source>
        <translation>Un trabajo que abrir o una tabla que importar.</translation>
    </message>
    <message>
        <source>Plan the job at once.</source>
        <translation>Calcula el trabajo de inmediato.</translation>
    </message>
    <message>
        <source>Speak this language: en, de, es, fr or zh_CN.</source>
        <translation>Usa este idioma: en, de, es, fr o zh_CN.</translation>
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
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Abrir e&amp;jemplo</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Import Parts or Stock…</source>
        <translation>I&amp;mportar piezas o existencias…</translation>
    </message>
    <message>
        <source>Export Par&amp;ts as CSV…</source>
        <translation>Exportar pie&amp;zas como CSV…</translation>
    </message>
    <message>
        <source>Export Stoc&amp;k as CSV…</source>
        <translation>Exportar e&amp;xistencias como CSV…</translation>
    </message>
    <message>
        <source>&amp;Export Plan…</source>
        <translation>&amp;Exportar plan…</translation>
    </message>
    <message>
        <source>Print Pre&amp;view…</source>
        <translation>&amp;Vista previa de impresión…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Print &amp;Labels…</source>
        <translation>Imprimir e&amp;tiquetas…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Paste as Ta&amp;ble…</source>
        <translation>Pegar como ta&amp;bla…</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>Re&amp;llenar hacia abajo</translation>
    </message>
    <message>
        <source>&amp;Insert Row</source>
        <translation>&amp;Insertar fila</translation>
    </message>
    <message>
        <source>D&amp;uplicate Rows</source>
        <translation>D&amp;uplicar filas</translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation>&amp;Eliminar filas</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending by This Column</source>
        <translation>Orden &amp;ascendente por esta columna</translation>
    </message>
    <message>
        <source>Sort D&amp;escending by This Column</source>
        <translation>Orden de&amp;scendente por esta columna</translation>
    </message>
    <message>
        <source>Stock &amp;Library…</source>
        <translation>Al&amp;macén…</translation>
    </message>
    <message>
        <source>Prefere&amp;nces…</source>
        <translation>Pre&amp;ferencias…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Show &amp;Tables</source>
        <translation>Mostrar &amp;tablas</translation>
    </message>
    <message>
        <source>Show Summar&amp;y and Chart</source>
        <translation>Mostrar resumen y &amp;gráfico</translation>
    </message>
    <message>
        <source>&amp;Reset Window Layout</source>
        <translation>Restablecer la ve&amp;ntana</translation>
    </message>
    <message>
        <source>Go to &amp;Parts</source>
        <translation>Ir a &amp;Piezas</translation>
    </message>
    <message>
        <source>Go to Stoc&amp;k</source>
        <translation>Ir a E&amp;xistencias</translation>
    </message>
    <message>
        <source>Go to C&amp;utting</source>
        <translation>Ir a C&amp;orte</translation>
    </message>
    <message>
        <source>Go to Pla&amp;n</source>
        <translation>Ir al p&amp;lan</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Calcular</translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation>Pa&amp;usar</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Getting Started</source>
        <translation>&amp;Primeros pasos</translation>
    </message>
    <message>
        <source>&amp;About Sheetwise</source>
        <translation>&amp;Acerca de Sheetwise</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Acerca de &amp;Qt</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>&amp;Compare Algorithms…</source>
        <translation>Comparar &amp;algoritmos…</translation>
    </message>
</context>
<context>
    <name>PageFlow</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
</context>
<context>
    <name>PageOutput</name>
    <message>
        <source>Printing…</source>
        <translation>Imprimiendo…</translation>
    </message>
    <message>
        <source>The last page is page %1, so the chosen pages are not there.</source>
        <translation>La última página es la %1, así que las páginas elegidas no existen.</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>La impresora no ha aceptado las páginas.</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Guardar como PDF</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Archivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Writing the PDF…</source>
        <translation>Escribiendo el PDF…</translation>
    </message>
</context>
<context>
    <name>PartDrag</name>
    <message numerus="yes">
        <source>Move %n Part(s)</source>
        <translation>
            <numerusform>Mover %n pieza</numerusform>
            <numerusform>Mover %n piezas</numerusform>
        </translation>
    </message>
    <message>
        <source>Drop on a sheet, or on the tray below.</source>
        <translation>Suelte en un tablero o en la bandeja de abajo.</translation>
    </message>
    <message>
        <source>Not here: %1.</source>
        <translation>Aquí no: %1.</translation>
    </message>
    <message>
        <source>Put aside in the tray</source>
        <translation>Apartar en la bandeja</translation>
    </message>
    <message>
        <source>Start a new sheet</source>
        <translation>Empezar un tablero nuevo</translation>
    </message>
    <message>
        <source>Fits at x = %1, y = %2</source>
        <translation>Cabe en x = %1, y = %2</translation>
    </message>
    <message numerus="yes">
        <source>Changes one of %n equal sheet(s)</source>
        <translation>
            <numerusform>Cambia %n tablero</numerusform>
            <numerusform>Cambia uno de los %n tableros iguales</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PartLabel</name>
    <message>
        <source>Grain %1</source>
        <translation>Veta %1</translation>
    </message>
    <message>
        <source>Finished %1</source>
        <translation>Medida final %1</translation>
    </message>
    <message>
        <source>Pattern %1</source>
        <translation>Esquema %1</translation>
    </message>
</context>
<context>
    <name>PlanExport</name>
    <message>
        <source>Cutting plan as PDF</source>
        <translation>Plan de corte en PDF</translation>
    </message>
    <message>
        <source>Part labels as PDF</source>
        <translation>Etiquetas de piezas en PDF</translation>
    </message>
    <message>
        <source>SVG at true scale</source>
        <translation>SVG a escala real</translation>
    </message>
    <message>
        <source>DXF for CNC</source>
        <translation>DXF para CNC</translation>
    </message>
    <message>
        <source>Placements as CSV</source>
        <translation>Posiciones en CSV</translation>
    </message>
    <message>
        <source>Cuts as CSV</source>
        <translation>Cortes en CSV</translation>
    </message>
    <message>
        <source>Plan as JSON</source>
        <translation>Plan en JSON</translation>
    </message>
    <message>
        <source>%1: the ending names no format. Use one of: %2</source>
        <translation>%1: la extensión no corresponde a ningún formato. Use una de estas: %2</translation>
    </message>
    <message>
        <source>The plan cannot be cut as it is. %1</source>
        <translation>El plan no se puede cortar tal como está. %1</translation>
    </message>
</context>
<context>
    <name>PlanOutputs</name>
    <message>
        <source>Write the plan in the format of the file&apos;s ending: %1. A yaml file holds the job with its plan. May be repeated.</source>
        <translation>Escribe el plan en el formato que indica la extensión del archivo: %1. Un archivo yaml contiene el trabajo con su plan. Se puede repetir.</translation>
    </message>
    <message>
        <source>The paper of a PDF: a4 or letter. The default is that of your country.</source>
        <translation>El papel del PDF: a4 o letter. Predeterminado: el de su país.</translation>
    </message>
    <message>
        <source>The sheet of labels, by its Avery number: %1.</source>
        <translation>La hoja de etiquetas, por su número Avery: %1.</translation>
    </message>
    <message>
        <source>Leave this many labels of the first sheet empty.</source>
        <translation>Deja en blanco este número de etiquetas de la primera hoja.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se ha escrito %1</translation>
    </message>
    <message>
        <source>%1 was not written, since the plan has no sheets.</source>
        <translation>No se ha escrito %1 porque el plan no tiene tableros.</translation>
    </message>
    <message>
        <source>%1 was there before, and is not part of this plan.</source>
        <translation>%1 ya existía y no forma parte de este plan.</translation>
    </message>
</context>
<context>
    <name>PlanReport</name>
    <message>
        <source>sheets: %1</source>
        <translation>tableros: %1</translation>
    </message>
    <message>
        <source>roll: %1</source>
        <translation>rollo: %1</translation>
    </message>
    <message>
        <source>utilization: %L1%</source>
        <translation>rendimiento: %L1&#xa0;%</translation>
    </message>
    <message>
        <source>cost: %L1</source>
        <translation>coste: %L1</translation>
    </message>
    <message>
        <source>unplaced: %1</source>
        <translation>sin colocar: %1</translation>
    </message>
    <message>
        <source>Not placed: %1 × %2: %3</source>
        <translation>Sin colocar: %1 × %2: %3</translation>
    </message>
    <message>
        <source>part %1</source>
        <translation>pieza %1</translation>
    </message>
    <message>
        <source>Cutting plan</source>
        <translation>Plan de corte</translation>
    </message>
    <message>
        <source>%1 wide</source>
        <translation>%1 de ancho</translation>
    </message>
    <message>
        <source>Out of date: the job was changed after this plan was made.</source>
        <translation>Desactualizado: el trabajo se modificó después de hacer este plan.</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Sin colocar</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>What to buy</source>
        <translation>Qué comprar</translation>
    </message>
    <message>
        <source>Offcuts to take from stock</source>
        <translation>Retales que tomar de las existencias</translation>
    </message>
    <message>
        <source>Edge banding</source>
        <translation>Canteado</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Canto</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Lados</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Offcuts to keep</source>
        <translation>Retales que guardar</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Existencias</translation>
    </message>
    <message>
        <source>In the drawings, # marks a part&apos;s number in the list, a double arrow its grain, and a heavy line inside an edge its banding. Waste is hatched and trim is grey.</source>
        <translation>En los dibujos, # indica el número de la pieza en la lista; una flecha doble, su veta; y una línea gruesa junto a un borde, su canto. El desperdicio va rayado y el refilado, en gris.</translation>
    </message>
    <message>
        <source>A white number on black is a step in the list of cuts. The fence setting is the size of the piece between fence and blade. Work from the bottom left corner, and mark each piece that you put aside with its letter.</source>
        <translation>Un número blanco sobre negro es un paso de la lista de cortes. La medida del tope es la del trozo que queda entre el tope y el disco. Trabaje desde la esquina inferior izquierda y marque con su letra cada trozo que aparte.</translation>
    </message>
    <message>
        <source>Sizes in inches</source>
        <translation>Medidas en pulgadas</translation>
    </message>
    <message>
        <source>Sizes in cm</source>
        <translation>Medidas en cm</translation>
    </message>
    <message>
        <source>Sizes in mm</source>
        <translation>Medidas en mm</translation>
    </message>
    <message>
        <source>Kerf %1</source>
        <translation>Ancho de corte %1</translation>
    </message>
    <message>
        <source>Free cuts</source>
        <translation>Cortes libres</translation>
    </message>
    <message>
        <source>Stage limit %1</source>
        <translation>Límite de fases %1</translation>
    </message>
    <message>
        <source>Banding is taken off the cut sizes</source>
        <translation>Cantos descontados de las medidas de corte</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Tableros</translation>
    </message>
    <message>
        <source>Roll length</source>
        <translation>Largo de rollo</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Utilization</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Cut length</source>
        <translation>Longitud de corte</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Esquemas</translation>
    </message>
    <message>
        <source>Pattern %1 of %2</source>
        <translation>Esquema %1 de %2</translation>
    </message>
    <message>
        <source>Cut %1×</source>
        <translation>Cortar %1×</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Piezas: %1</translation>
    </message>
    <message>
        <source>Utilization: %1</source>
        <translation>Rendimiento: %1</translation>
    </message>
    <message>
        <source>Cuts: %1</source>
        <translation>Cortes: %1</translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation>Longitud de corte: %1</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Cut</source>
        <comment>noun</comment>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Piece in hand</source>
        <translation>Trozo que se corta</translation>
    </message>
    <message>
        <source>Fence</source>
        <translation>Tope</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Veces</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Se obtiene</translation>
    </message>
    <message>
        <source>Cut size</source>
        <translation>Medida de corte</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Medida final</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Cantos</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claros</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuros</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>Co&amp;lores</translation>
    </message>
    <message>
        <source>&amp;Processor cores to use</source>
        <translation>&amp;Núcleos de procesador que usar</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>A new language applies from the next start. All languages but English are machine-translated.</source>
        <translation>El nuevo idioma se aplica en el próximo inicio. Todos los idiomas salvo el inglés son traducciones automáticas.</translation>
    </message>
</context>
<context>
    <name>Role</name>
    <message>
        <source>Not used</source>
        <translation>No se usa</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Length × width</source>
        <translation>Largo × ancho</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espesor</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Activo</translation>
    </message>
    <message>
        <source>Kind of row</source>
        <translation>Tipo de fila</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>Puede girar</translation>
    </message>
    <message>
        <source>May not turn</source>
        <translation>No puede girar</translation>
    </message>
    <message>
        <source>Band, length 1</source>
        <translation>Canto, largo 1</translation>
    </message>
    <message>
        <source>Band, length 2</source>
        <translation>Canto, largo 2</translation>
    </message>
    <message>
        <source>Band, width 1</source>
        <translation>Canto, ancho 1</translation>
    </message>
    <message>
        <source>Band, width 2</source>
        <translation>Canto, ancho 2</translation>
    </message>
    <message>
        <source>Bands on the length</source>
        <translation>Cantos a lo largo</translation>
    </message>
    <message>
        <source>Bands on the width</source>
        <translation>Cantos a lo ancho</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Refilado</translation>
    </message>
    <message>
        <source>Trim, left</source>
        <translation>Refilado izq.</translation>
    </message>
    <message>
        <source>Trim, right</source>
        <translation>Refilado der.</translation>
    </message>
    <message>
        <source>Trim, bottom</source>
        <translation>Refilado inf.</translation>
    </message>
    <message>
        <source>Trim, top</source>
        <translation>Refilado sup.</translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation>Retal</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Fondo</translation>
    </message>
</context>
<context>
    <name>RowReader</name>
    <message>
        <source>%1 (column %2): %3</source>
        <translation>%1 (columna %2): %3</translation>
    </message>
    <message>
        <source>%1 The first is in row %2.</source>
        <translation>%1 El primer caso está en la fila %2.</translation>
    </message>
    <message>
        <source>the formula has no saved result; open the workbook and save it again</source>
        <translation>la fórmula no tiene un resultado guardado; abra el libro y vuelva a guardarlo</translation>
    </message>
    <message>
        <source>the spreadsheet has made a date of this cell; format it as text and type it again</source>
        <translation>la hoja de cálculo ha convertido esta celda en una fecha; dele formato de texto y vuelva a escribirla</translation>
    </message>
    <message>
        <source>the cell holds the error %1</source>
        <translation>la celda contiene el error %1</translation>
    </message>
    <message>
        <source>the text is longer than the limit of %1 characters</source>
        <translation>el texto supera el límite de %1 caracteres</translation>
    </message>
    <message>
        <source>Sizes marked with ~ were rounded by the program that wrote them, and are taken as they stand.</source>
        <translation>Las medidas marcadas con ~ fueron redondeadas por el programa que las escribió y se toman tal cual.</translation>
    </message>
    <message>
        <source>“%1” is not a size such as 720 x 560</source>
        <translation>«%1» no es una medida como 720 x 560</translation>
    </message>
    <message>
        <source>“%1” is not a number of 0 or more</source>
        <translation>«%1» no es un número mayor o igual que 0</translation>
    </message>
    <message>
        <source>“%1” is not a whole number</source>
        <translation>«%1» no es un número entero</translation>
    </message>
    <message>
        <source>“%1” is past the limit of %L2 parts</source>
        <translation>«%1» supera el límite de %L2 piezas</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no</source>
        <translation>«%1» no es ni sí ni no</translation>
    </message>
    <message>
        <source>“%1” is not length, width or none</source>
        <translation>«%1» no es «largo», «ancho» ni «ninguna»</translation>
    </message>
    <message>
        <source>A horizontal grain is taken to run along the part&apos;s length, and a vertical one along its width.</source>
        <translation>Se entiende que la veta horizontal va a lo largo de la pieza, y la vertical, a lo ancho.</translation>
    </message>
    <message>
        <source>Parts that turn “same as material” are kept from turning, since the file doesn&apos;t say which materials have a grain.</source>
        <translation>Las piezas con giro «same as material» (según el material) no se giran, porque el archivo no dice qué materiales tienen veta.</translation>
    </message>
    <message>
        <source>The sizes are those to cut, so the banding&apos;s thickness is left out and never taken off again.</source>
        <translation>Las medidas son las de corte, así que se omite el espesor del canto para no descontarlo otra vez.</translation>
    </message>
    <message>
        <source>the width is missing</source>
        <translation>falta el ancho</translation>
    </message>
    <message>
        <source>the length is missing</source>
        <translation>falta el largo</translation>
    </message>
    <message>
        <source>Rows without a quantity count once.</source>
        <translation>Las filas sin cantidad cuentan una vez.</translation>
    </message>
    <message>
        <source>Rows with a quantity of 0 are kept, but not cut.</source>
        <translation>Las filas con cantidad 0 se conservan, pero no se cortan.</translation>
    </message>
    <message>
        <source>Some parts are thicker than they are long. Check which column is which, and the units.</source>
        <translation>Algunas piezas tienen más espesor que largo. Compruebe qué es cada columna, y las unidades.</translation>
    </message>
    <message>
        <source>Some parts are smaller than 5 mm. Check the unit and the decimal mark.</source>
        <translation>Algunas piezas miden menos de 5 mm. Compruebe la unidad y el separador decimal.</translation>
    </message>
    <message>
        <source>Stock without a length is taken to be a roll.</source>
        <translation>Las existencias sin largo se toman como rollos.</translation>
    </message>
    <message>
        <source>Of three numbers in one size, one is read as the thickness, never as a quantity.</source>
        <translation>De tres números en una medida, uno se lee como el espesor, nunca como una cantidad.</translation>
    </message>
</context>
<context>
    <name>SheetCaptions</name>
    <message>
        <source>Roll, %1 wide</source>
        <translation>Rollo, %1 de ancho</translation>
    </message>
    <message>
        <source>Offcut %1</source>
        <translation>Retal %1</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>Pieza %1</translation>
    </message>
    <message>
        <source>%1 used</source>
        <extracomment>%1 is the percentage of a sheet that parts cover</extracomment>
        <translation>%1 usado</translation>
    </message>
    <message>
        <source>At x = %1, y = %2</source>
        <translation>En x = %1, y = %2</translation>
    </message>
    <message>
        <source>Rotated</source>
        <translation>Girada</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fijada</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Tablero %1</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n pieza</numerusform>
            <numerusform>%n piezas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n time(s)</source>
        <translation>
            <numerusform>Cortar %n vez</numerusform>
            <numerusform>Cortar %n veces</numerusform>
        </translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>Roll, %1</source>
        <translation>Rollo, %1</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>Sin material</translation>
    </message>
    <message numerus="yes">
        <source>%n sheet(s)</source>
        <translation>
            <numerusform>%n tablero</numerusform>
            <numerusform>%n tableros</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SheetFigure</name>
    <message>
        <source>Detail, enlarged</source>
        <translation>Detalle ampliado</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 a %2</translation>
    </message>
    <message>
        <source>Parts too small to number here: %1. The CSV of placements lists them all.</source>
        <translation>Piezas demasiado pequeñas para numerarlas aquí: %1. El CSV de posiciones las incluye todas.</translation>
    </message>
</context>
<context>
    <name>SolveCommand</name>
    <message>
        <source>A job file, or an OR-Datasets instance.</source>
        <translation>Un archivo de trabajo o una instancia de OR-Datasets.</translation>
    </message>
    <message>
        <source>Use this algorithm, and not the job&apos;s.</source>
        <translation>Usa este algoritmo en vez del que indica el trabajo.</translation>
    </message>
    <message>
        <source>Stop after this time, for all materials together.</source>
        <translation>Se detiene tras este tiempo, para todos los materiales en conjunto.</translation>
    </message>
    <message>
        <source>Stop after this many evaluations. Without --time, such a run repeats exactly.</source>
        <translation>Se detiene tras este número de evaluaciones. Sin --time, el cálculo es exactamente reproducible.</translation>
    </message>
    <message>
        <source>Start the random numbers from this seed.</source>
        <translation>Inicia los números aleatorios con esta semilla.</translation>
    </message>
    <message>
        <source>Use this many threads. The default is one for each core.</source>
        <translation>Usa este número de hilos. Predeterminado: uno por núcleo.</translation>
    </message>
    <message>
        <source>Set a parameter of the algorithm. May be repeated.</source>
        <translation>Define un parámetro del algoritmo. Se puede repetir.</translation>
    </message>
    <message>
        <source>Keep the saved plan&apos;s locked sheets and pinned parts, and plan the rest.</source>
        <translation>Conserva los tableros bloqueados y las piezas fijadas del plan guardado, y calcula el resto.</translation>
    </message>
    <message>
        <source>Go on from the saved plan, and return none that is worse.</source>
        <translation>Continúa desde el plan guardado y nunca devuelve uno peor.</translation>
    </message>
    <message>
        <source>--set needs KEY=VALUE, not “%1”.</source>
        <translation>--set requiere KEY=VALUE, no «%1».</translation>
    </message>
    <message>
        <source>There is no saved plan that fits the job.</source>
        <translation>No hay ningún plan guardado que corresponda al trabajo.</translation>
    </message>
    <message>
        <source>%L1 s, %2</source>
        <translation>%L1 s, %2</translation>
    </message>
    <message>
        <source>Planned in %L1 s, proved optimal (%2).</source>
        <translation>Calculado en %L1 s, óptimo demostrado (%2).</translation>
    </message>
    <message>
        <source>Stopped after %L1 s (%2).</source>
        <translation>Detenido tras %L1 s (%2).</translation>
    </message>
    <message>
        <source>Planned in %L1 s (%2).</source>
        <translation>Calculado en %L1 s (%2).</translation>
    </message>
</context>
<context>
    <name>StockLibrary</name>
    <message>
        <source>Stock Library</source>
        <translation>Almacén</translation>
    </message>
    <message>
        <source>Another window is writing %1. Try again in a moment.</source>
        <translation>Otra ventana está escribiendo %1. Vuelva a intentarlo en un momento.</translation>
    </message>
    <message>
        <source>%1 can&apos;t be written: its folder is read-only or full.</source>
        <translation>No se puede escribir %1: su carpeta es de solo lectura o está llena.</translation>
    </message>
    <message>
        <source>The stock library holds %1 rows at most.</source>
        <translation>El almacén admite %1 filas como máximo.</translation>
    </message>
</context>
<context>
    <name>Suggestion</name>
    <message>
        <source>The choices are: %1.</source>
        <translation>Las opciones son: %1.</translation>
    </message>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>¿Quería decir «%1»?</translation>
    </message>
</context>
<context>
    <name>TableColumns</name>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>A part goes on stock of the same material.</source>
        <translation>Cada pieza se coloca en existencias del mismo material.</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espesor</translation>
    </message>
    <message>
        <source>A part goes on stock of the same thickness.</source>
        <translation>Cada pieza se coloca en existencias del mismo espesor.</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>Cant.</translation>
    </message>
    <message>
        <source>How many to cut.</source>
        <translation>Cuántas hay que cortar.</translation>
    </message>
    <message>
        <source>Type its name and thickness, such as “Oak 2 mm”.</source>
        <translation>Escriba su nombre y espesor, como «Roble 2 mm».</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Refilado</translation>
    </message>
    <message>
        <source>Taken off all four edges, its own cut included. The last columns set each edge alone.</source>
        <translation>Se quita de los cuatro bordes, incluido su propio corte. Las últimas columnas ajustan cada borde por separado.</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>varía</translation>
    </message>
    <message>
        <source>There is no stock of this material and thickness.</source>
        <translation>No hay existencias de este material y espesor.</translation>
    </message>
    <message>
        <source>A band without a thickness takes nothing off the cut size.</source>
        <translation>Un canto sin espesor no descuenta nada de la medida de corte.</translation>
    </message>
    <message>
        <source>A band of this part is unusually thick. Give its thickness, not its width.</source>
        <translation>Un canto de esta pieza es más grueso de lo habitual. Indique su espesor, no su ancho.</translation>
    </message>
    <message>
        <source>The finished size. Type it as you write it: 720, 23 1/2 or 72 cm.</source>
        <translation>La medida final. Escríbala como de costumbre: 720, 23 1/2 o 72 cm.</translation>
    </message>
    <message>
        <source>New part…</source>
        <translation>Nueva pieza…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Shown on the plan and on labels.</source>
        <translation>Aparece en el plan y en las etiquetas.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>The side that must run along the stock&apos;s length. With none, the part may turn.</source>
        <translation>El lado que debe ir a lo largo del tablero o rollo. Con «ninguna», la pieza puede girar.</translation>
    </message>
    <message>
        <source>none</source>
        <comment>grain</comment>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>length</source>
        <comment>grain</comment>
        <translation>largo</translation>
    </message>
    <message>
        <source>width</source>
        <comment>grain</comment>
        <translation>ancho</translation>
    </message>
    <message>
        <source>Band L1</source>
        <translation>Canto L1</translation>
    </message>
    <message>
        <source>Edge banding along the length, at the bottom.</source>
        <translation>Canto a lo largo, abajo.</translation>
    </message>
    <message>
        <source>Band L2</source>
        <translation>Canto L2</translation>
    </message>
    <message>
        <source>Edge banding along the length, at the top.</source>
        <translation>Canto a lo largo, arriba.</translation>
    </message>
    <message>
        <source>Band W1</source>
        <translation>Canto A1</translation>
    </message>
    <message>
        <source>Edge banding along the width, on the left.</source>
        <translation>Canto a lo ancho, a la izquierda.</translation>
    </message>
    <message>
        <source>Band W2</source>
        <translation>Canto A2</translation>
    </message>
    <message>
        <source>Edge banding along the width, on the right.</source>
        <translation>Canto a lo ancho, a la derecha.</translation>
    </message>
    <message>
        <source>New stock…</source>
        <translation>Nuevo tablero…</translation>
    </message>
    <message>
        <source>What you call this sheet or roll.</source>
        <translation>El nombre que le da a este tablero o rollo.</translation>
    </message>
    <message>
        <source>Along the grain. Leave it empty for a roll.</source>
        <translation>En el sentido de la veta. Déjelo vacío si es un rollo.</translation>
    </message>
    <message>
        <source>roll</source>
        <translation>rollo</translation>
    </message>
    <message>
        <source>Across the grain, before the trim.</source>
        <translation>Perpendicular a la veta, antes del refilado.</translation>
    </message>
    <message>
        <source>How many you have. Leave it empty if you can buy any number.</source>
        <translation>Cuántos tiene. Déjelo vacío si puede comprar los que hagan falta.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>For one sheet, or for one metre of a roll.</source>
        <translation>Por tablero, o por metro de rollo.</translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation>Retal</translation>
    </message>
    <message>
        <source>A leftover of an earlier job. It is free unless it has a cost.</source>
        <translation>Un sobrante de un trabajo anterior. Es gratis salvo que tenga coste.</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>Left trim</source>
        <translation>Refilado izq.</translation>
    </message>
    <message>
        <source>Off the start of the length.</source>
        <translation>Se quita del principio del largo.</translation>
    </message>
    <message>
        <source>Right trim</source>
        <translation>Refilado der.</translation>
    </message>
    <message>
        <source>Off the end of the length.</source>
        <translation>Se quita del final del largo.</translation>
    </message>
    <message>
        <source>Bottom trim</source>
        <translation>Refilado inf.</translation>
    </message>
    <message>
        <source>Off the lower long edge.</source>
        <translation>Se quita del borde largo inferior.</translation>
    </message>
    <message>
        <source>Top trim</source>
        <translation>Refilado sup.</translation>
    </message>
    <message>
        <source>Off the upper long edge.</source>
        <translation>Se quita del borde largo superior.</translation>
    </message>
</context>
<context>
    <name>TableTexts</name>
    <message>
        <source>This is an old XLS workbook, or one with a password. Save it as XLSX without a password, or as CSV.</source>
        <translation>Es un libro XLS antiguo o con contraseña. Guárdelo como XLSX sin contraseña o como CSV.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>There are more columns than the limit of %L1.</source>
        <translation>Se supera el límite de %L1 columnas.</translation>
    </message>
    <message>
        <source>There are more rows than the limit of %L1.</source>
        <translation>Se supera el límite de %L1 filas.</translation>
    </message>
    <message>
        <source>There are more cells than the limit of %L1.</source>
        <translation>Se supera el límite de %L1 celdas.</translation>
    </message>
</context>
<context>
    <name>TextEncoding</name>
    <message>
        <source>There is a zero byte, so this is no text file, or a damaged one.</source>
        <translation>Contiene un byte nulo, así que no es un archivo de texto o está dañado.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>No es un archivo de texto.</translation>
    </message>
    <message>
        <source>There is no encoding named “%1”.</source>
        <translation>No existe la codificación «%1».</translation>
    </message>
    <message>
        <source>The text is not valid %1.</source>
        <translation>El texto no es %1 válido.</translation>
    </message>
</context>
<context>
    <name>ValueReader</name>
    <message>
        <source>“%1” cannot be “%2”. %3</source>
        <translation>«%1» no puede ser «%2». %3</translation>
    </message>
    <message>
        <source>The file has format %1, from a newer version of Sheetwise. This version reads format 1.</source>
        <translation>El archivo tiene el formato %1, de una versión más reciente de Sheetwise. Esta versión lee el formato 1.</translation>
    </message>
    <message>
        <source>This version reads format 1.</source>
        <translation>Esta versión lee el formato 1.</translation>
    </message>
    <message>
        <source>Expected keys with values here, each written as “key: value” with a space after the colon.</source>
        <translation>Aquí se esperaban claves con valores, escritas como «clave: valor», con un espacio tras los dos puntos.</translation>
    </message>
    <message>
        <source>Put a space after the colon.</source>
        <translation>Ponga un espacio tras los dos puntos.</translation>
    </message>
    <message>
        <source>Between braces, a comma ends the value: use a decimal point, or put the value in quotes.</source>
        <translation>Entre llaves, una coma termina el valor: use un punto decimal o ponga el valor entre comillas.</translation>
    </message>
    <message>
        <source>There is no key “%1”. %2</source>
        <translation>No existe la clave «%1». %2</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>Falta «%1».</translation>
    </message>
    <message>
        <source>“%1” must be a list. Start each of its rows with “- ”.</source>
        <translation>«%1» debe ser una lista. Empiece cada una de sus filas con «- ».</translation>
    </message>
    <message>
        <source>“%1” must be a single value. Put a text with brackets in quotes.</source>
        <translation>«%1» debe ser un solo valor. Ponga entre comillas los textos con corchetes o llaves.</translation>
    </message>
    <message>
        <source>It must be a whole number that is not negative, such as 2.</source>
        <translation>Debe ser un número entero no negativo, como 2.</translation>
    </message>
    <message>
        <source>A job has a limit of %L1 parts.</source>
        <translation>Un trabajo tiene un límite de %L1 piezas.</translation>
    </message>
    <message>
        <source>It must be a plain number, with a point as its decimal mark.</source>
        <translation>Debe ser un número simple, con punto como separador decimal.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>%1 ft</source>
        <translation>%1 ft</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rollo</translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation>Retal</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Tablero</translation>
    </message>
    <message>
        <source>along length</source>
        <translation>a lo largo</translation>
    </message>
    <message>
        <source>along width</source>
        <translation>a lo ancho</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Canto</translation>
    </message>
    <message>
        <source>L1</source>
        <comment>first edge along the length</comment>
        <translation>L1</translation>
    </message>
    <message>
        <source>L2</source>
        <comment>second edge along the length</comment>
        <translation>L2</translation>
    </message>
    <message>
        <source>W1</source>
        <comment>first edge along the width</comment>
        <translation>A1</translation>
    </message>
    <message>
        <source>W2</source>
        <comment>second edge along the width</comment>
        <translation>A2</translation>
    </message>
    <message>
        <source>Cut from roll</source>
        <translation>Cortar del rollo</translation>
    </message>
    <message>
        <source>Trim bottom</source>
        <translation>Refilar abajo</translation>
    </message>
    <message>
        <source>Trim top</source>
        <translation>Refilar arriba</translation>
    </message>
    <message>
        <source>Trim left</source>
        <translation>Refilar a la izquierda</translation>
    </message>
    <message>
        <source>Trim right</source>
        <translation>Refilar a la derecha</translation>
    </message>
    <message>
        <source>Rip, top edge to fence</source>
        <translation>Longitudinal, borde superior al tope</translation>
    </message>
    <message>
        <source>Rip</source>
        <translation>Longitudinal</translation>
    </message>
    <message>
        <source>Crosscut, right edge to fence</source>
        <translation>Transversal, borde derecho al tope</translation>
    </message>
    <message>
        <source>Crosscut</source>
        <translation>Transversal</translation>
    </message>
    <message>
        <source>offcut %1</source>
        <translation>retal %1</translation>
    </message>
</context>
<context>
    <name>WorkbookTexts</name>
    <message>
        <source>The workbook is damaged, or has a password.</source>
        <translation>El libro está dañado o tiene contraseña.</translation>
    </message>
    <message>
        <source>The workbook holds more files than the limit of %L1.</source>
        <translation>El libro supera el límite de %L1 archivos internos.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation>Descomprimido, el libro supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>This archive is neither an XLSX nor an ODS workbook.</source>
        <translation>Este archivo comprimido no es un libro XLSX ni ODS.</translation>
    </message>
</context>
<context>
    <name>YamlTreeBuilder</name>
    <message>
        <source>There is a control character in this line.</source>
        <translation>Hay un carácter de control en esta línea.</translation>
    </message>
    <message>
        <source>What follows is nested in brackets or quotes for more than the limit of 1 MB.</source>
        <translation>Lo que sigue va entre corchetes, llaves o comillas y supera el límite de 1 MB.</translation>
    </message>
    <message>
        <source>Indent with spaces, not tabs, and put a name with special characters in quotes.</source>
        <translation>Use espacios para la sangría, no tabuladores, y ponga entre comillas los nombres con caracteres especiales.</translation>
    </message>
    <message>
        <source>Check the quotes, the brackets and the indentation (spaces, not tabs) from line %1 on.</source>
        <translation>Compruebe las comillas, los corchetes, las llaves y la sangría (espacios, no tabuladores) a partir de la línea %1.</translation>
    </message>
    <message>
        <source>This is not valid YAML or JSON (%1). %2</source>
        <translation>No es YAML ni JSON válido (%1). %2</translation>
    </message>
    <message>
        <source>a comma or bracket is out of place</source>
        <translation>hay una coma, un corchete o una llave fuera de lugar</translation>
    </message>
    <message>
        <source>This alias stands inside its own anchor.</source>
        <translation>Este alias está dentro de su propia ancla.</translation>
    </message>
    <message>
        <source>Values are nested deeper than the limit of %1 levels.</source>
        <translation>Los valores anidados superan el límite de %1 niveles.</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 values.</source>
        <translation>El archivo supera el límite de %L1 valores.</translation>
    </message>
    <message>
        <source>The aliases unfold to more than the limit of %1 MB.</source>
        <translation>Al expandirse, los alias superan el límite de %1 MB.</translation>
    </message>
    <message>
        <source>A second document starts here, but a file holds only one. Check the indentation.</source>
        <translation>Aquí empieza un segundo documento, pero un archivo solo puede contener uno. Compruebe la sangría.</translation>
    </message>
    <message>
        <source>This list is too long. The limits are %L1 rows and %L2 parts.</source>
        <translation>Esta lista es demasiado larga. Los límites son %L1 filas y %L2 piezas.</translation>
    </message>
    <message>
        <source>A key must be a plain word.</source>
        <translation>Una clave debe ser una palabra simple.</translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation>«%1» se indica dos veces.</translation>
    </message>
    <message>
        <source>There are more than %1 keys in one place.</source>
        <translation>Hay más de %1 claves en un mismo lugar.</translation>
    </message>
</context>
<context>
    <name>sheetwise::ComparisonView</name>
    <message>
        <source>Algorithm to look at</source>
        <translation>Algoritmo que se muestra</translation>
    </message>
    <message>
        <source>Seed to look at</source>
        <translation>Semilla que se muestra</translation>
    </message>
    <message>
        <source>By time</source>
        <translation>Por tiempo</translation>
    </message>
    <message>
        <source>By evaluations</source>
        <translation>Por evaluaciones</translation>
    </message>
    <message>
        <source>Adaptation</source>
        <translation>Adaptación</translation>
    </message>
    <message>
        <source>No plan</source>
        <translation>Sin plan</translation>
    </message>
    <message>
        <source>Seed %1 (best)</source>
        <translation>Semilla %1 (mejor)</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Semilla %1</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1, semilla %2</translation>
    </message>
    <message>
        <source>%1, seed %2: none of its settings adapt</source>
        <translation>%1, semilla %2: ninguno de sus ajustes se adapta</translation>
    </message>
</context>
<context>
    <name>sheetwise::ComparisonWindow</name>
    <message>
        <source>&amp;Use this plan</source>
        <translation>&amp;Usar este plan</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>Compare algorithms</source>
        <translation>Comparar algoritmos</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Progreso de la comparación</translation>
    </message>
    <message>
        <source>Take the best plan of the chosen run into the job</source>
        <translation>Llevar al trabajo el mejor plan de la ejecución elegida</translation>
    </message>
    <message>
        <source>Report as &amp;PDF…</source>
        <translation>Informe en &amp;PDF…</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>Documentos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Figures as &amp;CSV…</source>
        <translation>Cifras en &amp;CSV…</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>Tablas CSV (*.csv)</translation>
    </message>
    <message>
        <source>Press Compare to start.</source>
        <translation>Pulse Comparar para empezar.</translation>
    </message>
    <message>
        <source>The job has no parts yet.</source>
        <translation>El trabajo aún no tiene piezas.</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Iniciando…</translation>
    </message>
    <message>
        <source>Use a compared plan</source>
        <translation>Usar un plan comparado</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>Exportar la comparación</translation>
    </message>
    <message>
        <source>comparison</source>
        <comment>a file&apos;s name</comment>
        <translation>comparación</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se ha guardado %1.</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Comparar</translation>
    </message>
    <message>
        <source>The job has changed since this comparison.</source>
        <translation>El trabajo ha cambiado desde esta comparación.</translation>
    </message>
    <message>
        <source>This is now the job&apos;s plan.</source>
        <translation>Este es ahora el plan del trabajo.</translation>
    </message>
</context>
<context>
    <name>sheetwise::ContestForm</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Añadir</translation>
    </message>
    <message>
        <source>&amp;Parameters…</source>
        <translation>&amp;Parámetros…</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Algorithms to compare</source>
        <translation>Algoritmos que comparar</translation>
    </message>
    <message>
        <source>Algorithms</source>
        <translation>Algoritmos</translation>
    </message>
    <message>
        <source>Budget for each run</source>
        <translation>Límite por ejecución</translation>
    </message>
    <message>
        <source>Each run gets one thread, and only the processor time that it uses is counted.</source>
        <translation>Cada ejecución dispone de un hilo, y solo cuenta el tiempo de procesador que usa.</translation>
    </message>
    <message>
        <source>Add an algorithm twice to compare two sets of its parameters.</source>
        <translation>Añada un algoritmo dos veces para comparar dos juegos de sus parámetros.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>Evaluaciones</translation>
    </message>
    <message>
        <source>Limit by</source>
        <translation>Limitar por</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Semillas</translation>
    </message>
</context>
<context>
    <name>sheetwise::ConvergenceChart</name>
    <message>
        <source>Convergence chart</source>
        <translation>Gráfico de convergencia</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Cota inferior</translation>
    </message>
    <message>
        <source>Press Run to watch the plan improve here.</source>
        <translation>Pulse Calcular para ver aquí cómo mejora el plan.</translation>
    </message>
</context>
<context>
    <name>sheetwise::CurveChart</name>
    <message>
        <source>Chart of the best plan so far</source>
        <translation>Gráfico del mejor plan hasta el momento</translation>
    </message>
</context>
<context>
    <name>sheetwise::CutSteps</name>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Sheet:</source>
        <translation>Tablero:</translation>
    </message>
    <message>
        <source>Steps at the saw</source>
        <translation>Pasos en la sierra</translation>
    </message>
    <message>
        <source>With free cuts, the machine follows each part&apos;s outline, so there are no steps.</source>
        <translation>Con cortes libres, la máquina sigue el contorno de cada pieza, así que no hay pasos.</translation>
    </message>
    <message>
        <source>The steps appear when there is a finished plan that matches the job.</source>
        <translation>Los pasos aparecen cuando hay un plan terminado que corresponde al trabajo.</translation>
    </message>
    <message>
        <source>In hand: %1</source>
        <translation>Trozo: %1</translation>
    </message>
    <message>
        <source>Fence: %1</source>
        <translation>Tope: %1</translation>
    </message>
    <message>
        <source>Gives: %1</source>
        <translation>Se obtiene: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n cut(s), %1 in all.</source>
        <translation>
            <numerusform>%n corte, %1 en total.</numerusform>
            <numerusform>%n cortes, %1 en total.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n sheet(s) like this.</source>
        <translation>
            <numerusform>Corte %n tablero así.</numerusform>
            <numerusform>Corte %n tableros así.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::CuttingPanel</name>
    <message>
        <source>Panel saw</source>
        <translation>Seccionadora</translation>
    </message>
    <message>
        <source>Table saw</source>
        <translation>Sierra de mesa</translation>
    </message>
    <message>
        <source>CNC router</source>
        <translation>Fresadora CNC</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Vidrio</translation>
    </message>
    <message>
        <source>Take edge banding off the cut size</source>
        <translation>Descontar los cantos al cortar</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizada</translation>
    </message>
    <message>
        <source>Sets the cuts, kerf and stages that are usual for a machine. Check the kerf against your own.</source>
        <translation>Ajusta los cortes, el ancho de corte y las fases habituales de una máquina. Compruebe el ancho de corte con el de la suya.</translation>
    </message>
    <message>
        <source>Edge to edge</source>
        <translation>De lado a lado</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libres</translation>
    </message>
    <message>
        <source>Saws, shears and glass cutters cut from edge to edge. Routers and lasers cut freely.</source>
        <translation>Las sierras, las cizallas y los cortavidrios cortan de lado a lado. Las fresadoras y los láseres cortan libremente.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>A stage is one round of parallel cuts. The last cut that only frees a part is not counted.</source>
        <translation>Una fase es una tanda de cortes paralelos. No se cuenta el último corte, que solo libera una pieza.</translation>
    </message>
    <message>
        <source>Either way</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Rip</source>
        <translation>Longitudinal</translation>
    </message>
    <message>
        <source>Crosscut</source>
        <translation>Transversal</translation>
    </message>
    <message>
        <source>A rip runs along the stock&apos;s length, a crosscut across it.</source>
        <translation>Un corte longitudinal va a lo largo del tablero o rollo; uno transversal, a lo ancho.</translation>
    </message>
    <message>
        <source>Parts are cut smaller by the thickness of their bands, so they finish at the size typed.</source>
        <translation>Las piezas se cortan descontando el espesor de sus cantos, para que acaben con la medida indicada.</translation>
    </message>
    <message>
        <source>A leftover at least this long and this wide is kept as an offcut.</source>
        <translation>Un sobrante con al menos este largo y este ancho se guarda como retal.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Ancho de corte</translation>
    </message>
    <message>
        <source>The width that the blade or bit takes away.</source>
        <translation>El ancho que se lleva el disco o la fresa.</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Fases</translation>
    </message>
    <message>
        <source>First cut</source>
        <translation>Primer corte</translation>
    </message>
    <message>
        <source>Shortest offcut</source>
        <translation>Largo mín. retal</translation>
    </message>
    <message>
        <source>Narrowest offcut</source>
        <translation>Ancho mín. retal</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Change Cutting</source>
        <translation>Cambiar ajustes de corte</translation>
    </message>
    <message>
        <source>Choose Machine</source>
        <translation>Elegir máquina</translation>
    </message>
</context>
<context>
    <name>sheetwise::Document</name>
    <message>
        <source>Restore Typing</source>
        <translation>Restaurar lo escrito</translation>
    </message>
</context>
<context>
    <name>sheetwise::FileFlow</name>
    <message>
        <source>No safety copy could be made, so save your work yourself. %1</source>
        <translation>No se ha podido hacer una copia de seguridad, así que guarde usted su trabajo. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Jobs (%1)</source>
        <translation>Trabajos (%1)</translation>
    </message>
    <message>
        <source>OR-Datasets instances (%1)</source>
        <translation>Instancias de OR-Datasets (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Todos los archivos (%1)</translation>
    </message>
    <message>
        <source>Open Job</source>
        <translation>Abrir trabajo</translation>
    </message>
    <message>
        <source>The sheets that it lists, in their quantities</source>
        <translation>Los tableros que indica, en sus cantidades</translation>
    </message>
    <message>
        <source>Any number of its sheets</source>
        <translation>Sus tableros, sin límite de cantidad</translation>
    </message>
    <message>
        <source>A roll</source>
        <translation>Un rollo</translation>
    </message>
    <message>
        <source>Open Instance</source>
        <translation>Abrir instancia</translation>
    </message>
    <message>
        <source>What should the parts be cut from?</source>
        <translation>¿De qué se deben cortar las piezas?</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>Sheetwise ended before your changes to “%1” were saved. It kept a copy from %2.</source>
        <translation>Sheetwise se cerró antes de guardar sus cambios en «%1». Conservó una copia con fecha %2.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurar</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>&amp;Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios en «%1»?</translation>
    </message>
    <message>
        <source>Some marked entries can&apos;t be read, such as “%1”. They would be saved with the values that they had before.</source>
        <translation>Algunas entradas marcadas no se pueden leer, como «%1». Se guardarían con los valores que tenían antes.</translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation>&amp;Guardar de todos modos</translation>
    </message>
    <message>
        <source>Another program has changed “%1” since you opened or saved it.</source>
        <translation>Otro programa ha modificado «%1» desde que usted lo abrió o lo guardó.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>&amp;Guardar como…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Sobrescribir</translation>
    </message>
    <message>
        <source>Save Job</source>
        <translation>Guardar trabajo</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se ha guardado %1</translation>
    </message>
</context>
<context>
    <name>sheetwise::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>&amp;Add to the job&apos;s parts</source>
        <translation>&amp;Añadir a las piezas del trabajo</translation>
    </message>
    <message>
        <source>&amp;Add to the job&apos;s stock</source>
        <translation>&amp;Añadir a las existencias del trabajo</translation>
    </message>
    <message>
        <source>&amp;Replace the job&apos;s parts</source>
        <translation>&amp;Reemplazar las piezas del trabajo</translation>
    </message>
    <message>
        <source>&amp;Replace the job&apos;s stock</source>
        <translation>&amp;Reemplazar las existencias del trabajo</translation>
    </message>
    <message>
        <source>Rows: %L1, parts: %L2</source>
        <translation>Filas: %L1, piezas: %L2</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>Filas: %L1</translation>
    </message>
    <message>
        <source>More such rows, marked in the table: %L1</source>
        <translation>Más filas así, marcadas en la tabla: %L1</translation>
    </message>
    <message>
        <source>Row %1 cannot be read. %2</source>
        <translation>La fila %1 no se puede leer. %2</translation>
    </message>
    <message>
        <source>The columns have the roles that you last gave to a file with this header.</source>
        <translation>Las columnas tienen las funciones que les dio la última vez en un archivo con este encabezado.</translation>
    </message>
    <message>
        <source>Row %1 is skipped: %2</source>
        <translation>Se omite la fila %1: %2</translation>
    </message>
    <message>
        <source>Nothing was guessed, and no row is skipped.</source>
        <translation>No se ha supuesto nada ni se omite ninguna fila.</translation>
    </message>
    <message>
        <source>Choose the columns of the length and the width, above the table.</source>
        <translation>Elija las columnas del largo y del ancho, encima de la tabla.</translation>
    </message>
    <message>
        <source>Give each sheet to add a length and a width, as in 2440 × 1220, or untick it.</source>
        <translation>Indique el largo y el ancho de cada tablero que añada, como en 2440 × 1220, o desmárquelo.</translation>
    </message>
    <message>
        <source>What does “%1” in row %2 mean?</source>
        <translation>¿Qué significa «%1» en la fila %2?</translation>
    </message>
    <message>
        <source>Thousands: %1</source>
        <translation>Miles: %1</translation>
    </message>
    <message>
        <source>Decimals: %L1</source>
        <translation>Decimales: %L1</translation>
    </message>
    <message>
        <source>The numbers don&apos;t show which column is which. Check the roles above the table.</source>
        <translation>Los números no permiten saber qué es cada columna. Compruebe las funciones encima de la tabla.</translation>
    </message>
    <message>
        <source>Some rows cannot be read (%L1). Correct the roles or the file, or import the rest without them.</source>
        <translation>Algunas filas no se pueden leer (%L1). Corrija las funciones de las columnas o el archivo, o importe el resto sin ellas.</translation>
    </message>
    <message>
        <source>&amp;List of:</source>
        <translation>&amp;Lista de:</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Existencias</translation>
    </message>
    <message>
        <source>&amp;Page:</source>
        <translation>&amp;Hoja:</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Unidad:</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pulgadas</translation>
    </message>
    <message>
        <source>For sizes that have no unit in their cell or heading.</source>
        <translation>Para las medidas sin unidad en su celda ni en su encabezado.</translation>
    </message>
    <message>
        <source>&amp;Decimal mark:</source>
        <translation>Sep. &amp;decimal:</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Point (1,200.5)</source>
        <translation>Punto (1,200.5)</translation>
    </message>
    <message>
        <source>Comma (1.200,5)</source>
        <translation>Coma (1.200,5)</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>Codi&amp;ficación:</translation>
    </message>
    <message>
        <source>The &amp;Columns Are Right</source>
        <translation>Las columnas están &amp;bien</translation>
    </message>
    <message>
        <source>Leave Them &amp;Out</source>
        <translation>&amp;Omitirlas</translation>
    </message>
    <message>
        <source>The file&apos;s rows, and how each is read</source>
        <translation>Las filas del archivo y cómo se lee cada una</translation>
    </message>
    <message>
        <source>Guesses and skipped rows</source>
        <translation>Suposiciones y filas omitidas</translation>
    </message>
    <message>
        <source>&amp;Materials</source>
        <translation>&amp;Materiales</translation>
    </message>
    <message>
        <source>&amp;Guesses and skipped rows</source>
        <translation>&amp;Suposiciones y filas omitidas</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
</context>
<context>
    <name>sheetwise::JobPane</name>
    <message>
        <source>Parts</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Existencias</translation>
    </message>
    <message>
        <source>Job name</source>
        <translation>Nombre del trabajo</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>How lengths are shown and typed. The parts keep their real sizes.</source>
        <translation>Cómo se muestran y se escriben las medidas. Las piezas conservan su tamaño real.</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pulgadas</translation>
    </message>
    <message>
        <source>Type below, paste from a spreadsheet or drop a file</source>
        <translation>Escriba abajo, pegue celdas o suelte un archivo</translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>%L1 en total</translation>
    </message>
    <message>
        <source>Cutting (kerf %1)</source>
        <translation>Corte (ancho de corte %1)</translation>
    </message>
    <message>
        <source>Rename Job</source>
        <translation>Cambiar nombre del trabajo</translation>
    </message>
    <message>
        <source>Change Units</source>
        <translation>Cambiar unidades</translation>
    </message>
    <message>
        <source>Enter the parts to cut first: a length and a width for each.</source>
        <translation>Introduzca primero las piezas que va a cortar: el largo y el ancho de cada una.</translation>
    </message>
    <message>
        <source>Enter the stock to cut from first: a sheet&apos;s length and width, or a roll&apos;s width.</source>
        <translation>Introduzca primero las existencias: el largo y el ancho de un tablero, o el ancho de un rollo.</translation>
    </message>
</context>
<context>
    <name>sheetwise::JobTable</name>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>The copied cells don&apos;t fit here. Paste them further to the left.</source>
        <translation>Las celdas copiadas no caben aquí. Péguelas más a la izquierda.</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>Borrar celdas</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>Rellenar hacia abajo</translation>
    </message>
</context>
<context>
    <name>sheetwise::JobTableModel</name>
    <message>
        <source>Edit %1</source>
        <translation>Editar %1</translation>
    </message>
    <message>
        <source>Duplicate Rows</source>
        <translation>Duplicar filas</translation>
    </message>
    <message>
        <source>Delete Rows</source>
        <translation>Eliminar filas</translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation>Insertar fila</translation>
    </message>
    <message>
        <source>Sort by %1</source>
        <translation>Ordenar por %1</translation>
    </message>
    <message>
        <source>A table can hold at most %L1 rows.</source>
        <translation>Una tabla admite %L1 filas como máximo.</translation>
    </message>
    <message>
        <source>A job can hold at most %L1 parts in all.</source>
        <translation>Un trabajo admite como máximo %L1 piezas en total.</translation>
    </message>
</context>
<context>
    <name>sheetwise::LayoutGrid</name>
    <message>
        <source>Layouts</source>
        <translation>Distribuciones</translation>
    </message>
    <message>
        <source>Layout of %1</source>
        <translation>Distribución de %1</translation>
    </message>
    <message>
        <source>%1 used, seed %2</source>
        <translation>%1 usado, semilla %2</translation>
    </message>
    <message>
        <source>%1 used, seed %2, adapted</source>
        <translation>%1 usado, semilla %2, adaptado</translation>
    </message>
</context>
<context>
    <name>sheetwise::MainWindow</name>
    <message>
        <source>This is an example. Change it as you like, or choose File &gt; New for a job of your own.</source>
        <translation>Esto es un ejemplo. Cámbielo a su gusto o elija Archivo &gt; Nuevo para crear su propio trabajo.</translation>
    </message>
</context>
<context>
    <name>sheetwise::MarkCutDialog</name>
    <message>
        <source>Do the same in the stock &amp;library</source>
        <translation>Hacer lo mismo en el al&amp;macén</translation>
    </message>
    <message>
        <source>Take the cut &amp;parts off the list of parts</source>
        <translation>Quitar del despiece las &amp;piezas cortadas</translation>
    </message>
    <message>
        <source>Mark as Cut</source>
        <translation>Marcar como cortado</translation>
    </message>
    <message>
        <source>The plan is cleared.</source>
        <translation>El plan se borrará.</translation>
    </message>
    <message numerus="yes">
        <source>%n sheet(s) will be taken out of the stock; unlimited stock stays unlimited.</source>
        <translation>
            <numerusform>Se descontará %n tablero de las existencias; las ilimitadas seguirán siéndolo.</numerusform>
            <numerusform>Se descontarán %n tableros de las existencias; las ilimitadas seguirán siéndolo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n offcut(s) will be added to the stock:</source>
        <translation>
            <numerusform>Se añadirá %n retal a las existencias:</numerusform>
            <numerusform>Se añadirán %n retales a las existencias:</numerusform>
        </translation>
    </message>
    <message>
        <source>No leftover is large enough to keep.</source>
        <translation>Ningún sobrante es lo bastante grande para guardarlo.</translation>
    </message>
</context>
<context>
    <name>sheetwise::OffcutList</name>
    <message>
        <source>Offcuts</source>
        <translation>Retales</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>Sin material</translation>
    </message>
</context>
<context>
    <name>sheetwise::ParameterDialog</name>
    <message>
        <source>From %1 to %2; the default is %3.</source>
        <translation>De %1 a %2; el valor predeterminado es %3.</translation>
    </message>
    <message>
        <source>Parameters of %1</source>
        <translation>Parámetros de %1</translation>
    </message>
    <message>
        <source>&amp;Restore the Paper&apos;s Values</source>
        <translation>&amp;Restaurar valores del artículo</translation>
    </message>
    <message>
        <source>&amp;Restore Defaults</source>
        <translation>&amp;Restaurar valores predeterminados</translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanActions</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Reducir</translation>
    </message>
    <message>
        <source>&amp;Fit All Sheets</source>
        <translation>&amp;Ver todos los tableros</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Zoom to &amp;Sheet</source>
        <translation>&amp;Encuadrar el tablero</translation>
    </message>
    <message>
        <source>Rotat&amp;e</source>
        <translation>&amp;Girar</translation>
    </message>
    <message>
        <source>Move to &amp;Tray</source>
        <translation>Mover a la ba&amp;ndeja</translation>
    </message>
    <message>
        <source>P&amp;in in Place</source>
        <translation>&amp;Fijar en su sitio</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>&amp;Lock Sheet</source>
        <translation>&amp;Bloquear tablero</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Release &amp;All Pins and Locks</source>
        <translation>&amp;Liberar todo lo fijado y bloqueado</translation>
    </message>
    <message>
        <source>Turn the selected parts a quarter turn (R)</source>
        <translation>Girar un cuarto de vuelta las piezas seleccionadas (R)</translation>
    </message>
    <message>
        <source>Keep the selected parts where they are when the rest is optimized (P)</source>
        <translation>Mantener en su sitio las piezas seleccionadas al optimizar el resto (P)</translation>
    </message>
    <message>
        <source>Keep the current sheet as it is (L)</source>
        <translation>Mantener el tablero actual tal como está (L)</translation>
    </message>
    <message>
        <source>&amp;Move To</source>
        <translation>&amp;Mover a</translation>
    </message>
    <message numerus="yes">
        <source>Move %n Part(s)</source>
        <translation>
            <numerusform>Mover %n pieza</numerusform>
            <numerusform>Mover %n piezas</numerusform>
        </translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Tablero %1</translation>
    </message>
    <message>
        <source>New Sheet: %1</source>
        <translation>Tablero nuevo: %1</translation>
    </message>
    <message>
        <source>No other sheet has room</source>
        <translation>No hay sitio en ningún otro tablero</translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanEditor</name>
    <message>
        <source>Not moved: %1.</source>
        <translation>No se ha movido: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Nudge %n Part(s)</source>
        <translation>
            <numerusform>Desplazar %n pieza</numerusform>
            <numerusform>Desplazar %n piezas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotate %n Part(s)</source>
        <translation>
            <numerusform>Girar %n pieza</numerusform>
            <numerusform>Girar %n piezas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n Part(s) to Tray</source>
        <translation>
            <numerusform>Mover %n pieza a la bandeja</numerusform>
            <numerusform>Mover %n piezas a la bandeja</numerusform>
        </translation>
    </message>
    <message>
        <source>No sheet has room for %1.</source>
        <translation>Ningún tablero tiene sitio para %1.</translation>
    </message>
    <message>
        <source>Place Part</source>
        <translation>Colocar pieza</translation>
    </message>
    <message numerus="yes">
        <source>Pin %n Part(s)</source>
        <translation>
            <numerusform>Fijar %n pieza</numerusform>
            <numerusform>Fijar %n piezas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n Part(s)</source>
        <translation>
            <numerusform>Liberar %n pieza</numerusform>
            <numerusform>Liberar %n piezas</numerusform>
        </translation>
    </message>
    <message>
        <source>Lock Sheet %1</source>
        <translation>Bloquear tablero %1</translation>
    </message>
    <message>
        <source>Unlock Sheet %1</source>
        <translation>Desbloquear tablero %1</translation>
    </message>
    <message>
        <source>Release All Pins and Locks</source>
        <translation>Liberar todo lo fijado y bloqueado</translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanPane</name>
    <message>
        <source>Show how the algorithm adapts</source>
        <translation>Mostrar cómo se adapta el algoritmo</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation>Buscando un primer plan…</translation>
    </message>
    <message>
        <source>Start by entering the parts to cut.</source>
        <translation>Empiece por introducir las piezas que va a cortar.</translation>
    </message>
    <message>
        <source>Next, enter the sheets or rolls to cut them from.</source>
        <translation>Ahora introduzca los tableros o rollos de los que cortarlas.</translation>
    </message>
    <message>
        <source>Check the kerf under Cutting, then press Run.</source>
        <translation>Compruebe el ancho de corte en Corte y pulse Calcular.</translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanPanel</name>
    <message>
        <source>&amp;Optimize the Rest</source>
        <translation>&amp;Optimizar el resto</translation>
    </message>
    <message>
        <source>Plan afresh all that is not pinned or locked</source>
        <translation>Recalcular todo lo que no esté fijado ni bloqueado</translation>
    </message>
    <message>
        <source>&amp;Keep Improving</source>
        <translation>&amp;Seguir mejorando</translation>
    </message>
    <message>
        <source>Search on from this plan. The result is never worse.</source>
        <translation>Seguir buscando a partir de este plan. El resultado nunca es peor.</translation>
    </message>
    <message>
        <source>&amp;Mark as Cut…</source>
        <translation>&amp;Marcar como cortado…</translation>
    </message>
    <message>
        <source>Take the used sheets out of the stock and put the offcuts in</source>
        <translation>Descontar de las existencias los tableros usados y añadir los retales</translation>
    </message>
    <message>
        <source>&amp;Cuts and Offcuts</source>
        <translation>&amp;Cortes y retales</translation>
    </message>
    <message>
        <source>Step through the cuts, and list the offcuts</source>
        <translation>Recorrer los cortes paso a paso y ver los retales</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Distribución</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Retales</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation>Buscando un primer plan…</translation>
    </message>
    <message>
        <source>No part is placed. Point at a part in the tray below to see why.</source>
        <translation>No hay ninguna pieza colocada. Señale una pieza en la bandeja de abajo para ver el motivo.</translation>
    </message>
    <message>
        <source>Type the parts to cut into the table, or paste them from a spreadsheet.</source>
        <translation>Escriba en la tabla las piezas que va a cortar, o péguelas desde una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Add the sheets or rolls to cut from to the stock.</source>
        <translation>Añada a las existencias los tableros o rollos que va a cortar.</translation>
    </message>
    <message>
        <source>Press Run to lay the parts out.</source>
        <translation>Pulse Calcular para distribuir las piezas.</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made. Press Run for a new plan.</source>
        <translation>El trabajo ha cambiado desde que se hizo este plan. Pulse Calcular para obtener uno nuevo.</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made. “Optimize the Rest” makes a new plan and keeps the pins and locks.</source>
        <translation>El trabajo ha cambiado desde que se hizo este plan. «Optimizar el resto» crea uno nuevo y conserva lo fijado y bloqueado.</translation>
    </message>
    <message numerus="yes">
        <source>The job has changed since this plan was made. “Optimize the Rest” makes a new plan, but %n pinned or locked part(s) can&apos;t stay in place.</source>
        <translation>
            <numerusform>El trabajo ha cambiado desde que se hizo este plan. «Optimizar el resto» crea uno nuevo, pero %n pieza fijada o bloqueada no puede quedarse en su sitio.</numerusform>
            <numerusform>El trabajo ha cambiado desde que se hizo este plan. «Optimizar el resto» crea uno nuevo, pero %n piezas fijadas o bloqueadas no pueden quedarse en su sitio.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetwise::PlanView</name>
    <message>
        <source>Layout of the sheets</source>
        <translation>Distribución de los tableros</translation>
    </message>
</context>
<context>
    <name>sheetwise::PreviewDialog</name>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>Ancho de página</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Página completa</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Guardar como PDF…</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>Componiendo las páginas…</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
</context>
<context>
    <name>sheetwise::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation>Se lee como</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Encabezado</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>Omitida: %1</translation>
    </message>
    <message>
        <source>Roll, %1 wide</source>
        <translation>Rollo, %1 de ancho</translation>
    </message>
    <message>
        <source>Stock: %1 × (%2)</source>
        <extracomment>%1 is a number of sheets, %2 their size</extracomment>
        <translation>Existencias: %1 × (%2)</translation>
    </message>
    <message>
        <source>Stock: any number of %1</source>
        <translation>Existencias: ilimitadas de %1</translation>
    </message>
    <message>
        <source>%1 × (%2)</source>
        <extracomment>%1 is a number of parts, %2 their size</extracomment>
        <translation>%1 × (%2)</translation>
    </message>
    <message>
        <source>grain along length</source>
        <translation>veta a lo largo</translation>
    </message>
    <message>
        <source>grain along width</source>
        <translation>veta a lo ancho</translation>
    </message>
    <message>
        <source>banded edges: %1</source>
        <translation>lados canteados: %1</translation>
    </message>
</context>
<context>
    <name>sheetwise::ReplayBar</name>
    <message>
        <source>Replay</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Part by part</source>
        <translation>Pieza a pieza</translation>
    </message>
    <message>
        <source>Show the parts of this plan being placed one by one</source>
        <translation>Mostrar cómo se colocan una a una las piezas de este plan</translation>
    </message>
    <message>
        <source>Replay position</source>
        <translation>Posición de la reproducción</translation>
    </message>
    <message>
        <source>Part %L1 of %L2</source>
        <translation>Pieza %L1 de %L2</translation>
    </message>
    <message>
        <source>Plan %L1 of %L2, after %L3 s</source>
        <translation>Plan %L1 de %L2, tras %L3 s</translation>
    </message>
</context>
<context>
    <name>sheetwise::ResultsTable</name>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
</context>
<context>
    <name>sheetwise::RoleHeader</name>
    <message>
        <source>Role of column %1</source>
        <translation>Función de la columna %1</translation>
    </message>
</context>
<context>
    <name>sheetwise::Runner</name>
    <message>
        <source>Run</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>Optimize the Rest</source>
        <translation>Optimizar el resto</translation>
    </message>
    <message>
        <source>Keep Improving</source>
        <translation>Seguir mejorando</translation>
    </message>
</context>
<context>
    <name>sheetwise::SolverPicker</name>
    <message>
        <source>&amp;Parameters…</source>
        <translation>&amp;Parámetros…</translation>
    </message>
    <message>
        <source> s</source>
        <comment>seconds</comment>
        <translation> s</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>How many seconds to search. With 0, the algorithm decides.</source>
        <translation>Cuántos segundos buscar. Con 0, decide el algoritmo.</translation>
    </message>
    <message>
        <source>Another seed makes the search take other paths.</source>
        <translation>Con otra semilla, la búsqueda toma otros caminos.</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algoritmo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Change Time</source>
        <translation>Cambiar tiempo</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Cambiar semilla</translation>
    </message>
    <message>
        <source>Change Algorithm</source>
        <translation>Cambiar algoritmo</translation>
    </message>
    <message>
        <source>Change Parameters</source>
        <translation>Cambiar parámetros</translation>
    </message>
</context>
<context>
    <name>sheetwise::SpreadChart</name>
    <message>
        <source>Box plot over the seeds</source>
        <translation>Diagrama de caja de las semillas</translation>
    </message>
    <message>
        <source>Results over the seeds</source>
        <translation>Resultados de las semillas</translation>
    </message>
</context>
<context>
    <name>sheetwise::StockLibraryDialog</name>
    <message>
        <source>Stock Library</source>
        <translation>Almacén</translation>
    </message>
    <message>
        <source>The materials, sizes, prices and offcuts that all jobs share. “Use in Job” copies the selected rows into the job, or with none selected, all that suit its parts.</source>
        <translation>Los materiales, medidas, precios y retales que comparten todos los trabajos. «Usar en el trabajo» copia al trabajo las filas seleccionadas o, si no hay ninguna, todas las que sirvan para sus piezas.</translation>
    </message>
    <message>
        <source>&amp;Use in Job</source>
        <translation>&amp;Usar en el trabajo</translation>
    </message>
    <message>
        <source>&amp;Add the Job&apos;s Stock</source>
        <translation>&amp;Añadir existencias del trabajo</translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation>&amp;Eliminar filas</translation>
    </message>
    <message>
        <source>These cells don&apos;t match the columns. Import them into the job&apos;s stock, and add that here.</source>
        <translation>Estas celdas no corresponden a las columnas. Impórtelas a las existencias del trabajo y luego añádalas aquí.</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Add the Job&apos;s Stock</source>
        <translation>Añadir existencias del trabajo</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) added.</source>
        <translation>
            <numerusform>%n fila añadida.</numerusform>
            <numerusform>%n filas añadidas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The library has all of the job&apos;s stock already.</source>
        <translation>El almacén ya tiene todas las existencias del trabajo.</translation>
    </message>
    <message>
        <source>The library has no stock of the parts&apos; materials. Select the rows to use.</source>
        <translation>El almacén no tiene existencias de los materiales de las piezas. Seleccione las filas que quiera usar.</translation>
    </message>
    <message>
        <source>Use Stock from the Library</source>
        <translation>Usar existencias del almacén</translation>
    </message>
    <message>
        <source>Discard your changes to the library?</source>
        <translation>¿Descartar los cambios en el almacén?</translation>
    </message>
</context>
<context>
    <name>sheetwise::SummaryPanel</name>
    <message>
        <source>Parts that could not be placed: %L1</source>
        <translation>Piezas que no se han podido colocar: %L1</translation>
    </message>
    <message>
        <source>Proved optimal: no plan costs less.</source>
        <translation>Óptimo demostrado: ningún plan cuesta menos.</translation>
    </message>
    <message>
        <source>All parts are placed.</source>
        <translation>Todas las piezas están colocadas.</translation>
    </message>
    <message numerus="yes">
        <source>All parts are placed. No plan takes fewer than %Ln sheet(s).</source>
        <translation>
            <numerusform>Todas las piezas están colocadas. Ningún plan gasta menos de %Ln tablero.</numerusform>
            <numerusform>Todas las piezas están colocadas. Ningún plan gasta menos de %Ln tableros.</numerusform>
        </translation>
    </message>
    <message>
        <source>All parts are placed. No plan costs less than %L1.</source>
        <translation>Todas las piezas están colocadas. Ningún plan cuesta menos de %L1.</translation>
    </message>
    <message>
        <source>All parts are placed. No plan takes less than %1.</source>
        <translation>Todas las piezas están colocadas. Ningún plan gasta menos de %1.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Tableros</translation>
    </message>
    <message>
        <source>Roll length</source>
        <translation>Largo de rollo</translation>
    </message>
    <message>
        <source>Utilization</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Unplaced parts and notes</source>
        <translation>Piezas sin colocar y notas</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1&#xa0;%</translation>
    </message>
    <message>
        <source>This plan is stale: the job has changed since it was made. Press Run for a new one.</source>
        <translation>Este plan está desactualizado: el trabajo ha cambiado desde que se hizo. Pulse Calcular para obtener uno nuevo.</translation>
    </message>
    <message>
        <source>Looking for a better plan. Stop keeps the best so far.</source>
        <translation>Buscando un plan mejor. Detener conserva el mejor hasta ahora.</translation>
    </message>
    <message>
        <source>%1 × %2: %3</source>
        <translation>%1 × %2: %3</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>Pieza %1</translation>
    </message>
    <message>
        <source>More rows with unplaced parts: %L1. The exported PDF lists them all.</source>
        <translation>Más filas con piezas sin colocar: %L1. El PDF exportado las incluye todas.</translation>
    </message>
</context>
<context>
    <name>sheetwise::ThemedChartView</name>
    <message>
        <source>Roll length (%1)</source>
        <translation>Largo de rollo (%1)</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Tableros</translation>
    </message>
    <message>
        <source>Stock (m²)</source>
        <translation>Material (m²)</translation>
    </message>
</context>
<context>
    <name>sheetwise::TotalsTable</name>
    <message>
        <source>Totals for each material</source>
        <translation>Totales por material</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Add sheets</source>
        <translation>Añadir tableros</translation>
    </message>
    <message>
        <source>For materials that have no stock. Double-click a size to change it.</source>
        <translation>Para los materiales sin existencias. Haga doble clic en una medida para cambiarla.</translation>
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
        <translation>Sin material</translation>
    </message>
    <message>
        <source>In stock</source>
        <translation>En existencias</translation>
    </message>
</context>
<context>
    <name>sheetwise::Tray</name>
    <message>
        <source>All parts are placed. Drag one here to put it aside.</source>
        <translation>Todas las piezas están colocadas. Arrastre una aquí para apartarla.</translation>
    </message>
    <message>
        <source>Unplaced parts</source>
        <translation>Piezas sin colocar</translation>
    </message>
    <message>
        <source>Tray</source>
        <translation>Bandeja</translation>
    </message>
    <message numerus="yes">
        <source>Tray
%n unplaced</source>
        <translation>
            <numerusform>Bandeja
%n sin colocar</numerusform>
            <numerusform>Bandeja
%n sin colocar</numerusform>
        </translation>
    </message>
    <message>
        <source>New sheet
%1</source>
        <translation>Tablero nuevo
%1</translation>
    </message>
</context>
</TS>
