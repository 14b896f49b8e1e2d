#include <core/planning/solve.h>
#include <iostream>

int main() {
    using namespace sheetwise;
    Job job;
    job.stock = {{.length = 2440 * millimetre, .width = 1220 * millimetre}};
    job.parts = {{.name = "Shelf", .length = 800 * millimetre, .width = 300 * millimetre, .quantity = 20}};
    std::cout << solve(job).summary.sheets << " sheets\n";
}
