#include "core/io/experiment/run_log.h"

#include "core/cutting/verifier.h"
#include "core/io/file_access.h"
#include "core/io/job_yaml.h"
#include "core/io/plan_file.h"
#include "core/io/yaml_text.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace sheetwise {
namespace {

constexpr const char* runLogHeading = "Sheetwise runs, format 1";

QByteArray shortDigest(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).left(12).toHex();
}

QJsonObject sampleJson(const Trial::Sample& sample) {
    QJsonArray figures;
    for (const double figure : sample.figures.values)
        figures << figure;
    QJsonArray priorities;
    for (const auto& [priority, placed] : sample.figures.byPriority)
        priorities << priority << placed;
    QJsonArray traits;
    for (const Trait& trait : sample.progress.traits)
        traits << QString::fromStdString(trait.name) << trait.value;
    return {{"seconds", sample.progress.seconds},
            {"evaluations", static_cast<qint64>(sample.progress.evaluations)},
            {"figures", figures},
            {"priorities", priorities},
            {"traits", traits}};
}

Trial::Sample sampleOfJson(const QJsonValue& json) {
    Trial::Sample sample{{json["seconds"].toDouble(), json["evaluations"].toInteger()}};
    for (int i = 0; i < std::ssize(sample.figures.values); ++i)
        sample.figures.values[i] = json["figures"][i].toDouble();
    const QJsonArray priorities = json["priorities"].toArray();
    for (qsizetype i = 0; i + 1 < priorities.size(); i += 2)
        sample.figures.byPriority[priorities[i].toInt()] = priorities[i + 1].toDouble();
    const QJsonArray traits = json["traits"].toArray();
    for (qsizetype i = 0; i + 1 < traits.size(); i += 2)
        sample.progress.traits.push_back({traits[i].toString().toStdString(), traits[i + 1].toDouble()});
    return sample;
}

QByteArray packedTrial(const Job& job, const Trial& trial, bool everySample) {
    QJsonObject json{{"refusal", QString::fromStdString(trial.refusal)}};
    if (trial.state == Trial::State::Finished) {
        QJsonArray samples;
        for (auto sample = trial.samples.begin(); sample != trial.samples.end(); ++sample)
            if (everySample || samples.isEmpty() || sample + 1 == trial.samples.end() ||
                sample->figures != (sample - 1)->figures)
                samples << sampleJson(*sample);
        json = {{"plan", QString::fromUtf8(planFileBytes(job, trial.plan()))},
                {"seconds_to_best", trial.secondsToBest},
                {"every_improvement", !trial.coarse},
                {"samples", samples}};
    }
    return qCompress(QJsonDocument(json).toJson(QJsonDocument::Compact)).toBase64();
}

/// Null unless its plan passes the verifier.
std::shared_ptr<const Trial> unpackedTrial(const Job& job, const QByteArray& packed, std::uint64_t seed) {
    const QJsonObject json = QJsonDocument::fromJson(qUncompress(QByteArray::fromBase64(packed))).object();
    if (json.contains("refusal"))
        return std::make_shared<const Trial>(
            Trial{.seed = seed, .state = Trial::State::Refused, .refusal = json["refusal"].toString().toStdString()});
    Trial trial{.seed = seed, .state = Trial::State::Finished, .secondsToBest = json["seconds_to_best"].toDouble()};
    trial.coarse = !json["every_improvement"].toBool();
    const QJsonArray samples = json["samples"].toArray();
    for (const auto& sample : samples)
        trial.samples.push_back(sampleOfJson(sample));
    if (trial.samples.empty())
        return nullptr;
    try {
        trial.improvements.emplace_back(trial.samples.back().progress).plan =
            std::make_shared<const Plan>(parsePlanFile(json["plan"].toString().toUtf8(), {}, job.units));
    } catch (const InputError&) {
        return nullptr;
    }
    if (!verify(job, trial.plan()).empty())
        return nullptr;
    // An earlier release kept fewer figures.
    if (!samples.last()["priorities"].isArray())
        trial.samples.back().figures = figuresOf(job, trial.plan());
    return std::make_shared<const Trial>(std::move(trial));
}

} // namespace

QString RunLog::pathFor(const QString& experimentPath) {
    const QFileInfo file(experimentPath);
    return QDir::cleanPath(file.dir().filePath(file.completeBaseName() + ".runs"));
}

void RunLog::attachTo(const QString& experimentPath) {
    QFile file(pathFor(experimentPath));
    std::map<QByteArray, QByteArray> saved;
    if (file.size() > 0) {
        if (!file.open(QIODevice::ReadOnly))
            refuseFile(QDir::toNativeSeparators(file.fileName()), 0, file.errorString());
        if (file.readLine(maxFileBytes / 1000).trimmed() != runLogHeading)
            refuseFile(QDir::toNativeSeparators(file.fileName()), 0,
                       tr("The experiment's runs belong here, but this is another kind of file."));
        // A line that a crash cut short fails its checksum.
        while (!file.atEnd())
            if (const QByteArrayList cells = file.readLine().trimmed().split(' ');
                cells.size() == 3 && shortDigest(cells[1]) == cells[2])
                saved[cells[0]] = cells[1];
    }
    const std::lock_guard lock(mutex_);
    path_ = file.fileName();
    fault_.clear();
    for (const auto& [key, run] : runs_)
        if (saved[key] != run)
            append(key, run);
    runs_.merge(saved);
}

void RunLog::setRecalling(bool recalling) {
    const std::lock_guard lock(mutex_);
    recalling_ = recalling;
    recalled_ = 0;
}

std::shared_ptr<const Trial> RunLog::recall(const Job& job, const Contest& contest, int entry, std::uint64_t seed) {
    const std::lock_guard lock(mutex_);
    const auto found = recalling_ && !runs_.empty() ? runs_.find(keyOf(job, contest, entry, seed)) : runs_.end();
    auto trial = found == runs_.end() ? nullptr : unpackedTrial(job, found->second, seed);
    recalled_ += trial ? 1 : 0;
    return trial;
}

void RunLog::keep(const Job& job, const Contest& contest, int entry, const Trial& trial) {
    const QByteArray run = packedTrial(job, trial, contest.keepsImprovements);
    const std::lock_guard lock(mutex_);
    const QByteArray key = keyOf(job, contest, entry, trial.seed);
    runs_[key] = run;
    if (!path_.isEmpty())
        append(key, run);
}

bool RunLog::empty() const {
    const std::lock_guard lock(mutex_);
    return runs_.empty();
}

int RunLog::recalled() const {
    const std::lock_guard lock(mutex_);
    return recalled_;
}

QString RunLog::fault() const {
    const std::lock_guard lock(mutex_);
    return fault_;
}

QByteArray RunLog::keyOf(const Job& job, const Contest& contest, int entry, std::uint64_t seed) {
    if (lastJobDigest_.isEmpty() || job != lastJob_) {
        lastJob_ = job;
        lastJobDigest_ = shortDigest(QByteArray::fromStdString(
            jobYaml({.units = job.units, .cutting = job.cutting, .stock = job.stock, .parts = job.parts})));
    }
    std::string run = fullName({{{contest.entries[entry].algorithm, contest.entries[entry].settings}}}, 0);
    for (const std::string& value : {numberText(contest.budget.seconds.value_or(0)),
                                     std::to_string(contest.budget.evaluations.value_or(0)), std::to_string(seed)})
        run += ' ' + value;
    return shortDigest(lastJobDigest_ + QByteArray::fromStdString(run) + (contest.breaksTies ? " past the bound" : ""));
}

void RunLog::append(const QByteArray& key, const QByteArray& run) {
    QFile file(path_);
    const QByteArray line = (file.size() == 0 ? runLogHeading : "") + ('\n' + key + ' ' + run + ' ' + shortDigest(run));
    if (!file.open(QIODevice::Append) || file.write(line) != line.size() || !file.flush())
        fault_ = tr("The runs could not be kept in %1: %2").arg(QDir::toNativeSeparators(path_), file.errorString());
}

} // namespace sheetwise
