#include "core/io/experiment/experiment_file.h"
#include "core/io/experiment/posed_job.h"
#include "core/io/file_access.h"
#include "core/io/yaml_tree.h"
#include "core/model/job_faults.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>

namespace sheetwise {
namespace {

/// All jobs are in memory at once, with each run's plan.
constexpr std::size_t mostExperimentRows = 1'000'000;

struct ExperimentJobs {
    Q_DECLARE_TR_FUNCTIONS(ExperimentJobs)
};

bool isPlanBesideJobs(const QFileInfo& file) {
    const QByteArray bytes = readFile(file.filePath());
    return bytes.contains("\"summary\"") && parseYaml(bytes, file.filePath()).find("summary") != nullptr;
}

/// The file itself, or a folder's jobs by name. Plans and experiments may lie among them.
QStringList jobPathsAt(const QString& path) {
    if (!QFileInfo(path).isDir())
        return {path};
    QStringList paths;
    const QFileInfoList files =
        QDir(path).entryInfoList({"*.sheetwise", "*.yaml", "*.yml", "*.json"}, QDir::Files, QDir::Name);
    for (const QFileInfo& file : files)
        if (!isExperimentFile(file.filePath()) && !isPlanBesideJobs(file))
            paths << file.filePath();
    if (paths.isEmpty())
        refuseFile(QDir::toNativeSeparators(path), 0, ExperimentJobs::tr("The folder holds no job files."));
    return paths;
}

} // namespace

JobFile loadPosedJob(const QString& path, const Posing& posing) {
    JobFile file = loadJobFile(path, {static_cast<DatasetStock>(posing.as.value_or(Posing::DatasetAs::Listed)), true});
    posing.applyTo(file.job);
    return file;
}

std::vector<ExperimentJob> jobsOf(const Experiment& experiment, const std::function<void(const QString&)>& warn) {
    std::vector<ExperimentJob> jobs;
    std::size_t rows = 0;
    const auto add = [&](Job job, std::string group) {
        experiment.posing.applyTo(job);
        if (const std::vector<JobFault> faults = findFaults(job); !faults.empty())
            throw InputError((experiment.job ? "" : job.name + ": ") + describe(faults.front()));
        if ((rows += job.parts.size()) > mostExperimentRows)
            throw InputError(ExperimentJobs::tr("The jobs have more than the limit of %L1 rows of parts in all.")
                                 .arg(mostExperimentRows)
                                 .toStdString());
        jobs.push_back({std::make_shared<const Job>(std::move(job)), std::move(group)});
    };
    if (experiment.job) {
        add(*experiment.job, {});
        return jobs;
    }
    for (const std::string& place : experiment.files)
        for (const QString& path : jobPathsAt(QString::fromStdString(place))) {
            JobFile file = loadPosedJob(path, experiment.posing);
            if (warn && !file.warning.isEmpty())
                warn(file.warning);
            if (file.job.name.empty())
                file.job.name = QFileInfo(path).completeBaseName().toStdString();
            add(file.job, groupOf(file.job, experiment.series));
            jobs.back().file = QFileInfo(path).completeBaseName().toStdString();
        }
    if (experiment.files.empty())
        for (const JobSeries& series : experiment.series)
            for (int i = 0; i < series.count; ++i)
                add(generateJob(series, i), groupOf(series));
    if (jobs.empty())
        throw InputError(ExperimentJobs::tr("There are no jobs to compare on.").toStdString());
    return jobs;
}

} // namespace sheetwise
