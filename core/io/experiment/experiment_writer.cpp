#include "core/io/experiment/experiment_file.h"

#include "core/io/job_yaml.h"
#include "core/io/yaml_text.h"

#include <QDir>
#include <QFileInfo>

namespace sheetwise {
namespace {

/// Collects "key: value" pairs between braces.
class FlowPairs {
public:
    FlowPairs& add(const std::string& key, std::string_view value, bool wanted = true) {
        if (wanted)
            pairs_.append(pairs_.empty() ? "" : ", ").append(yamlText(key)).append(": ").append(value);
        return *this;
    }
    bool empty() const { return pairs_.empty(); }
    std::string text() const { return '{' + pairs_ + '}'; }

private:
    std::string pairs_;
};

std::string settingYaml(const std::string& value) {
    const bool number = !value.empty() && value.find_first_not_of("0123456789.") == std::string::npos;
    return number ? value : yamlText(value);
}

std::string relativePathYaml(const QDir& folder, const std::string& file) {
    const QString relative = folder.relativeFilePath(QFileInfo(QString::fromStdString(file)).absoluteFilePath());
    return yamlText(relative.isEmpty() ? "." : relative.toStdString());
}

std::string contestYaml(const Contest& contest, const QDir& folder) {
    std::string yaml = "algorithms:\n";
    for (const Entry& entry : contest.entries) {
        if (entry.untimed()) {
            yaml += "  - " + FlowPairs().add("plans", relativePathYaml(folder, entry.planFolder)).text() + '\n';
            continue;
        }
        FlowPairs settings;
        for (const auto& [key, value] : entry.settings)
            settings.add(key, settingYaml(value));
        const std::string name = yamlText(entry.algorithm);
        yaml += "  - " +
                (settings.empty() ? name : FlowPairs().add("algorithm", name).add("settings", settings.text()).text()) +
                '\n';
    }
    const auto& [seconds, evaluations] = contest.budget;
    FlowPairs budget;
    budget.add("seconds", numberText(seconds.value_or(0)), seconds.has_value())
        .add("evaluations", std::to_string(evaluations.value_or(0)), evaluations.has_value());
    return yaml + "budget: " + (budget.empty() ? "own-rule" : budget.text()) +
           "\nseeds: " + std::to_string(contest.seeds) + "\nfirst_seed: " + std::to_string(contest.firstSeed) + '\n';
}

std::string sweepYaml(const SweepAxis& axis) {
    std::string values;
    for (const std::string& value : axis.values)
        values += (values.empty() ? "" : ", ") + settingYaml(value);
    return yamlText(axis.parameter) + ": [" + values + ']';
}

std::string seriesYaml(const JobSeries& series) {
    return FlowPairs()
        .add("kind", JobSeries::kindWords[static_cast<std::size_t>(series.kind)])
        .add("parts", std::to_string(series.parts))
        .add("count", std::to_string(series.count))
        .add("seed", std::to_string(series.firstSeed))
        .add("length", std::to_string(series.length), series.length > 0)
        .add("width", std::to_string(series.width), series.width > 0)
        .add("sheets", std::to_string(series.sheets), series.kind == JobSeries::Kind::PerfectSheets)
        .add("class", yamlText(series.group), !series.group.empty())
        .text();
}

std::string posingYaml(const Posing& posing) {
    FlowPairs pairs;
    if (posing.as)
        pairs.add("as", datasetAsWords[static_cast<int>(*posing.as)]);
    if (posing.style)
        pairs.add("style", poseStyleWords[static_cast<int>(*posing.style)]);
    pairs.add("no_rotation", "true", posing.fixed).add("one_sheet", "true", posing.oneSheet);
    return pairs.empty() ? "" : "pose: " + pairs.text() + '\n';
}

/// The key with a line under it for each item, or nothing if there are none.
template <typename Items, typename LineOf>
std::string blockYaml(const std::string& key, const Items& items, LineOf lineOf) {
    std::string lines;
    for (const auto& item : items)
        lines += "  " + lineOf(item) + '\n';
    return lines.empty() ? lines : key + ":\n" + lines;
}

} // namespace

QByteArray experimentBytes(const Experiment& experiment, const QString& path) {
    const QDir folder = QFileInfo(path).absoluteDir();
    std::string yaml = "format: 1\nexperiment: " + yamlText(experiment.name) + '\n';
    if (!experiment.note.empty())
        yaml += "note: " + yamlText(experiment.note) + '\n';
    yaml += contestYaml(experiment.contest, folder) + blockYaml("sweep", experiment.sweep, sweepYaml) +
            posingYaml(experiment.posing);
    if (experiment.scale)
        yaml.append("scale: ").append(scaleWords[static_cast<int>(*experiment.scale)]) += '\n';
    if (experiment.job)
        yaml += blockYaml("job", QByteArray::fromStdString(jobYaml(*experiment.job)).trimmed().split('\n'),
                          [](const QByteArray& line) { return line.toStdString(); });
    else
        yaml += blockYaml("files", experiment.files,
                          [&folder](const std::string& file) { return "- " + relativePathYaml(folder, file); });
    yaml += blockYaml("generate", experiment.series, [](const JobSeries& series) { return "- " + seriesYaml(series); });
    yaml += blockYaml("published", experiment.published, [](const auto& row) {
        FlowPairs figures;
        for (const auto& [algorithm, figure] : row.second)
            figures.add(algorithm, numberText(figure));
        return yamlText(row.first) + ": " + figures.text();
    });
    return QByteArray::fromStdString(yaml);
}

} // namespace sheetwise
