#include "core/io/job_file.h"

#include "core/cutting/plan_cost.h"
#include "core/cutting/saw_walk.h"
#include "core/cutting/verifier.h"
#include "core/editing/marking.h"
#include "core/io/file_access.h"
#include "core/io/job_limits.h"
#include "core/io/job_yaml.h"
#include "core/io/plan_file.h"
#include "core/io/ptx_file.h"
#include "core/io/yaml_text.h"
#include "core/model/field.h"
#include "core/planning/figures.h"

#include <QCryptographicHash>
#include <QDir>

#include <utility>

namespace sheetwise {
namespace {

constexpr int newestJobFormat = 3;

struct JobFileTexts {
    Q_DECLARE_TR_FUNCTIONS(JobFileTexts)
};

/// Shows whether a text editor has changed the job or its plan since they were saved.
std::string planChecksum(const Job& job, const QByteArray& planBytes) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(QByteArray::fromStdString(
        jobYaml({.units = job.units, .cutting = job.cutting, .stock = job.stock, .parts = job.parts})));
    hash.addData(planBytes);
    return hash.result().left(8).toHex().toStdString();
}

QByteArray indentedBlock(QByteArray lines) {
    lines.chop(1);
    return "  " + lines.replace("\n", "\n  ") + "\n";
}

int formatOf(const JobFile& file) {
    if (!file.plan)
        return formatNeededBy(file.job);
    const auto hasNewKeys = [](const Sheet& sheet) { return sheet.number > 0 || sheet.started() > 0; };
    if (file.plan->sawProgress != SawProgress{} || std::ranges::any_of(file.plan->sheets, hasNewKeys))
        return newestJobFormat;
    return std::max(formatNeededBy(file.job), file.plannedJob ? formatNeededBy(*file.plannedJob) : 1);
}

/// As earlier releases saved it: a place in the order of work.
SawProgress readSawProgress(const YamlNode& node, const ValueReader& reader, const Job& job, const Plan& plan) {
    reader.checkKeys(node, {"sheet", "cycle", "cut", "passes", "spoiled"});
    SawProgress progress;
    reader.read(node, "sheet", progress.sheet);
    reader.read(node, "cycle", progress.cycle);
    reader.read(node, "passes", progress.cut);
    for (const YamlNode& row : reader.list(node, "spoiled"))
        reader.read(row, progress.spoiled.emplace_back());
    const auto patterns = std::ssize(plan.sheets);
    if (progress.sheet > patterns ||
        (progress.sheet < patterns && progress.cycle > cyclesOf(job, plan.sheets[progress.sheet])) ||
        std::ranges::any_of(progress.spoiled, [&](int row) { return row >= std::ssize(job.parts); }))
        reader.refuse(node, JobFileTexts::tr("It names a sheet or a part that the plan lacks."));
    return progress;
}

void readSavedPlan(const YamlNode& root, const YamlNode& planNode, ValueReader reader, JobFile& file) {
    std::optional<Job> plannedJob;
    if (const YamlNode* node = root.find("planned_job"))
        plannedJob = readJob(*node, reader);
    const Job& job = plannedJob ? *plannedJob : file.job;
    reader.units = job.units;
    Plan plan = readPlan(planNode, reader);

    Job unpriced = job;
    unpriced.pricing = {};
    if (const std::vector<JobFault> faults = findFaults(unpriced); !faults.empty())
        reader.refuse(planNode, QString::fromStdString(describe(faults.front())));
    if (const std::vector<Violation> violations = verify(job, plan); !violations.empty())
        reader.refuse(planNode, QString::fromStdString(describe(violations.front())));
    if (std::ranges::any_of(plan.sawProgress.spoiled, [&](int row) { return row >= std::ssize(job.parts); }))
        reader.refuse(planNode, JobFileTexts::tr("It names a sheet or a part that the plan lacks."));

    std::string checksum;
    reader.read(root, "plan_checksum", checksum);
    if (checksum != planChecksum(job, planYaml(job, plan))) {
        // It can still be cut, but its figures and its proof were for another job.
        refreshFigures(job, plan);
        plan.summary.optimal = false;
        plan.summary.lowerBound = 0;
    }
    try {
        if (const YamlNode* node = planNode.find("saw_progress")) {
            plan.sawProgress = readSawProgress(*node, reader, job, plan);
            placeToProgress(job, plan);
            // Marked anew, a part takes its matched group with it.
            for (const int row : std::exchange(plan.sawProgress.spoiled, {}))
                markSpoiled(job, plan, row);
            settleProgress(job, plan);
            // Format 2 counted the cuts of another sequence, so its number would point at the wrong one.
            int earlierCuts = 0;
            reader.read(*node, "cut", earlierCuts);
            if (earlierCuts > 0)
                file.warning =
                    JobFileTexts::tr("An earlier version saved this job after cut %1 of the sheet in hand. The "
                                     "cuts now come in another order, so At the Saw starts that sheet again. "
                                     "Check what is already cut from it.")
                        .arg(earlierCuts);
        }
    } catch (const InputError& error) {
        file.warning =
            JobFileTexts::tr("The progress at the saw was left out. %1").arg(QString::fromUtf8(error.what()));
    }
    file.plan = std::move(plan);
    if (plannedJob != file.job)
        file.plannedJob = std::move(plannedJob);
}

void refuseFirstFault(const YamlNode& root, const ValueReader& reader, const Job& job) {
    const std::vector<JobFault> faults = findFaults(job);
    if (faults.empty())
        return;
    const JobFault& fault = faults.front();
    const YamlNode wholeFile;
    const YamlNode* place = nullptr;
    if (fault.row >= 0) {
        const auto rows = reader.list(root, fault.table == JobFault::Table::Parts ? "parts" : "stock");
        place = rows.empty() ? nullptr : &rows[fault.row];
    } else {
        for (const YamlNode& section : root.children)
            if (section.find(fault.field))
                place = &section;
    }
    if (place && place->find(fault.field))
        place = place->find(fault.field);
    reader.refuse(place ? *place : wholeFile, QString::fromStdString(describe(fault)));
}

} // namespace

JobFile loadJobFile(const QString& path, const JobReading& reading) {
    return parseJobFile(readFile(path), QDir::toNativeSeparators(path), reading);
}

JobFile parseJobFile(const QByteArray& bytes, const QString& fileName, const JobReading& reading) {
    if (isPtx(bytes))
        return readPtxFile(bytes, fileName);
    if (bytes.startsWith("PK\3\4"))
        refuseFile(fileName, 0,
                   JobFileTexts::tr("This is not a job file. Import a table of parts instead of opening it."));
    const YamlNode root = parseYaml(bytes, fileName);
    if (root.kind == YamlNode::Kind::Empty)
        refuseFile(fileName, 0, JobFileTexts::tr("The file is empty."));
    if (root.kind != YamlNode::Kind::Map)
        refuseFile(fileName, 0,
                   JobFileTexts::tr("This is not a job file. Import a table of parts instead of opening it."));
    if (root.find("sheets") && root.find("summary"))
        refuseFile(fileName, 0, JobFileTexts::tr("This is a plan file, not a job file."));

    const ValueReader reader(fileName);
    reader.checkFormat(root, newestJobFormat);
    JobFile file{isOrDataset(root) ? readOrDataset(root, reader, reading.datasetStock) : readJob(root, reader)};
    if (reading.refuseFaults)
        refuseFirstFault(root, reader, file.job);
    if (const YamlNode* plan = root.find("plan")) {
        try {
            readSavedPlan(root, *plan, reader, file);
        } catch (const InputError& error) {
            file.warning = JobFileTexts::tr("The saved plan does not fit the job, and was left out. %1")
                               .arg(QString::fromUtf8(error.what()));
        }
    }
    return file;
}

QByteArray jobFileBytes(const JobFile& file) {
    QByteArray bytes =
        "format: " + QByteArray::number(formatOf(file)) + "\n" + QByteArray::fromStdString(jobYaml(file.job));
    if (!file.plan)
        return bytes;
    const Job& planned = file.plannedJob ? *file.plannedJob : file.job;
    const QByteArray plan = planYaml(planned, *file.plan);
    bytes += "plan:\n" + indentedBlock(plan);
    bytes += "plan_checksum: " + QByteArray::fromStdString(quotedText(planChecksum(planned, plan))) + "\n";
    // With the job that it was made for, what is cut outlasts an edit of the file by a script or a text editor.
    if (file.plannedJob || hasProgress(*file.plan))
        bytes += "planned_job:\n" + indentedBlock(QByteArray::fromStdString(jobYaml(planned)));
    return bytes;
}

QByteArray savableJobFileBytes(const QString& path, const JobFile& file) {
    // A file that could not be opened again must not replace one that can.
    const QString name = QDir::toNativeSeparators(path);
    if (const std::optional<JobFault> fault = passedLimit(file.job))
        refuseFile(name, 0,
                   JobFileTexts::tr("The job was not saved. %1").arg(QString::fromStdString(describe(*fault))));
    QByteArray bytes = jobFileBytes(file);
    if (bytes.size() > maxFileBytes)
        refuseFile(name, 0,
                   JobFileTexts::tr("The job was not saved, since its file would pass the limit of %1 MB.")
                       .arg(maxFileBytes / 1'000'000));
    return bytes;
}

void saveJobFile(const QString& path, const JobFile& file) {
    writeFile(path, savableJobFileBytes(path, file));
}

} // namespace sheetwise
