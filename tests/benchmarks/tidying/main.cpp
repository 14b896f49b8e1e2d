// tidying_benchmark SECONDS JOB...
// What `auto` gains at equal cost: its first plan with the final number of sheets against the plan that it returns.
#include "core/cutting/totals.h"
#include "core/io/job_file.h"
#include "core/planning/solve.h"

#include <algorithm>
#include <iostream>

namespace sheetwise {
namespace {

struct Tidiness {
    double largestOffcuts = 0; ///< square metres
    std::int64_t cuts = 0;
    std::size_t patterns = 0;

    void add(const Job& job, const Plan& plan) {
        const Totals totals = totalsOf(job, plan);
        double largest = 0;
        for (const OffcutTotal& offcut : totals.offcuts)
            largest = std::max(largest, squareMetres(offcut.length, offcut.width));
        largestOffcuts += largest;
        cuts += totals.cuts.count;
        patterns += plan.sheets.size();
    }

    void print(const char* name) const {
        std::cout << name << ": largest offcuts " << largestOffcuts << " m2, " << cuts << " cuts, " << patterns
                  << " patterns\n";
    }
};

void compareTidiness(double seconds, const std::vector<const char*>& paths) {
    Tidiness before;
    Tidiness after;
    for (const char* path : paths) {
        Job job = loadJobFile(QString::fromLocal8Bit(path)).job;
        job.solver.seconds = seconds;
        std::shared_ptr<const Plan> first;
        SolveOptions options;
        options.progress = [&first](const Progress& progress) {
            if (!first || progress.plan->summary.sheets < first->summary.sheets)
                first = progress.plan;
        };
        after.add(job, solve(job, options));
        before.add(job, *first);
    }
    before.print("first at that cost");
    after.print("returned");
}

} // namespace
} // namespace sheetwise

int main(int argc, char** argv) {
    try {
        if (argc < 3)
            throw std::runtime_error("usage: tidying_benchmark SECONDS JOB...");
        sheetwise::compareTidiness(std::stod(argv[1]), {argv + 2, argv + argc});
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
