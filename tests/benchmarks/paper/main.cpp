// Writes the printout of one long roll, and says how large it is and how long it took. The limits are for 5,000 parts.

#include "core/planning/solve.h"
#include "core/search/random.h"
#include "ui/render/plan_export.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QGuiApplication>
#include <QTemporaryDir>

#include <cstdio>

namespace sheetwise {
namespace {

constexpr int partsOnRoll = 5000;
constexpr double mostMegabytes = 10;
constexpr double mostSeconds = 5;

Job rollJob(int sizes) {
    Job job{"Roll"};
    job.cutting.kerf = millimetre;
    job.stock.push_back({.width = 1500 * millimetre});
    Random random(1);
    for (int row = 0; row < sizes; ++row)
        job.parts.push_back({.name = "Panel " + std::to_string(row + 1),
                             .length = (100 + random.below(500)) * millimetre,
                             .width = (100 + random.below(400)) * millimetre,
                             .quantity = partsOnRoll / sizes});
    return job;
}

bool printsWithinLimits(int sizes, const QString& path) {
    const Job job = rollJob(sizes);
    SolveOptions options;
    options.threads = 1;
    options.evaluations = 1;
    const Plan plan = solve(job, options);
    QElapsedTimer clock;
    clock.start();
    exportPlan(job, plan, path, {Paper::A4});
    const double seconds = static_cast<double>(clock.elapsed()) / 1000;
    const double megabytes = static_cast<double>(QFileInfo(path).size()) / 1e6;
    std::printf("%d parts of %4d sizes: %.1f MB in %.1f s\n", partsOnRoll, sizes, megabytes, seconds);
    return plan.unplaced.empty() && megabytes <= mostMegabytes && seconds <= mostSeconds;
}

} // namespace
} // namespace sheetwise

/// With a folder as its argument, it leaves the files there.
int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    const QTemporaryDir scratch;
    const QDir folder(QGuiApplication::arguments().value(1, scratch.path()));
    bool within = true;
    for (const int sizes : {50, sheetwise::partsOnRoll})
        within &= sheetwise::printsWithinLimits(sizes, folder.filePath(QString("roll-%1.pdf").arg(sizes)));
    return within ? 0 : 1;
}
