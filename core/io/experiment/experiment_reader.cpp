#include "core/io/experiment/experiment_file.h"

#include "core/io/experiment/outside_plans.h"
#include "core/io/file_access.h"
#include "core/io/job_yaml.h"
#include "core/planning/registry.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace sheetwise {
namespace {

bool holdsExperiment(const YamlNode& root) {
    return std::any_of(root.children.begin(), root.children.end(),
                       [](const YamlNode& entry) { return entry.key == "experiment"; });
}

class ExperimentReader {
    Q_DECLARE_TR_FUNCTIONS(ExperimentReader)

public:
    explicit ExperimentReader(const QString& path)
        : values_(QDir::toNativeSeparators(path)), folder_(QFileInfo(path).absoluteDir()) {}

    Experiment read(const YamlNode& root) {
        if (!holdsExperiment(root))
            values_.refuse({}, tr("This is not an experiment."));
        values_.checkFormat(root, 1);
        values_.checkKeys(root, {"format", "experiment", "note", "algorithms", "sweep", "budget", "seeds", "first_seed",
                                 "job", "files", "generate", "pose", "scale", "published"});
        values_.read(root, "experiment", experiment_.name);
        values_.read(root, "note", experiment_.note);
        readContest(root);
        readJobs(root);
        if (const YamlNode* pose = root.find("pose"))
            readPosing(*pose);
        if (const YamlNode* sweep = root.find("sweep"))
            readSweep(*sweep);
        readChoice(root, "scale", scaleWords, experiment_.scale);
        if (const YamlNode* published = root.find("published"))
            readPublished(*published);
        return std::move(experiment_);
    }

private:
    /// Gives what the check throws the node's line.
    template <typename Check>
    void checkAt(const YamlNode& node, Check check) const {
        try {
            check();
        } catch (const InputError& error) {
            values_.refuse(node, QString::fromUtf8(error.what()));
        }
    }

    template <typename Enumeration>
    void readChoice(const YamlNode& map, std::string_view key, Words words, std::optional<Enumeration>& value) const {
        if (map.find(key) != nullptr)
            values_.readWord(map, key, words, value.emplace());
    }

    std::int64_t wholeNumber(const YamlNode& node, std::int64_t most) const {
        std::uint64_t number = 0;
        values_.read(node, number);
        const auto limit = static_cast<std::uint64_t>(most);
        if (number < 1 || number > limit)
            values_.refuse(node, ExperimentReader::tr("Expected a whole number from 1 to %1.").arg(most));
        return static_cast<std::int64_t>(number);
    }

    /// A list's items, or a single value as a list of one.
    static std::span<const YamlNode> itemsOf(const YamlNode& node) {
        return node.kind == YamlNode::Kind::List ? std::span<const YamlNode>(node.children) : std::span(&node, 1);
    }

    void readContest(const YamlNode& root) {
        Contest& contest = experiment_.contest;
        const YamlNode& algorithms = values_.required(root, "algorithms");
        for (const YamlNode& node : itemsOf(algorithms))
            contest.entries.push_back(readEntry(node));
        if (contest.entries.empty() || contest.entries.size() > Contest::mostEntries)
            values_.refuse(algorithms, tr("An experiment has from 1 to %1 algorithms.").arg(Contest::mostEntries));
        if (const YamlNode* seeds = root.find("seeds"))
            contest.seeds = static_cast<int>(wholeNumber(*seeds, Contest::mostSeeds));
        values_.read(root, "first_seed", contest.firstSeed);

        const YamlNode& budget = values_.required(root, "budget");
        if (budget.text == "own-rule")
            return;
        if (budget.kind == YamlNode::Kind::Map) {
            values_.checkKeys(budget, {"seconds", "evaluations"});
            values_.read(budget, "seconds", contest.budget.seconds);
            if (const YamlNode* evaluations = budget.find("evaluations"))
                contest.budget.evaluations = wholeNumber(*evaluations, Contest::mostEvaluations);
        }
        if (contest.budget.seconds ? *contest.budget.seconds <= 0 : !contest.budget.evaluations)
            values_.refuse(budget, tr("Write the budget as {seconds: 2}, {evaluations: 5000} or own-rule."));
    }

    Entry readEntry(const YamlNode& node) const {
        Entry entry;
        if (node.find("plans") != nullptr) {
            values_.checkKeys(node, {"plans"});
            values_.read(node, "plans", entry.planFolder);
            checkAt(node, [&] {
                entry = OutsidePlans::entryFor(folder_.filePath(QString::fromStdString(entry.planFolder)));
            });
            return entry;
        }
        if (node.kind == YamlNode::Kind::Map) {
            values_.checkKeys(node, {"algorithm", "settings"});
            values_.read(values_.required(node, "algorithm"), entry.algorithm);
        } else {
            values_.read(node, entry.algorithm);
        }
        if (const YamlNode* settings = node.find("settings")) {
            values_.checkMap(*settings);
            for (const YamlNode& setting : settings->children)
                values_.read(setting, entry.settings[setting.key]);
        }
        checkAt(node, [&entry] { resolve(algorithmNamed(entry.algorithm), entry.settings); });
        return entry;
    }

    void readJobs(const YamlNode& root) {
        if (const YamlNode* job = root.find("job"))
            experiment_.job = std::make_shared<const Job>(readJob(*job, values_));
        if (const YamlNode* files = root.find("files"))
            for (const YamlNode& node : itemsOf(*files)) {
                std::string path;
                values_.read(node, path);
                if (experiment_.job || path.empty())
                    values_.refuse(node, tr("Give either a job, or the names of files and folders."));
                experiment_.files.push_back(
                    QDir::cleanPath(folder_.filePath(QString::fromStdString(path))).toStdString());
            }
        if (const YamlNode* generate = root.find("generate"))
            for (const YamlNode& node : itemsOf(*generate))
                readSeries(node);
        if (!experiment_.job && experiment_.files.empty() && experiment_.series.empty())
            values_.refuse({}, tr("The experiment has no jobs. Give “generate”, “files” or “job”."));
    }

    void readSeries(const YamlNode& node) {
        values_.checkKeys(node, {"kind", "parts", "count", "seed", "length", "width", "sheets", "class"});
        JobSeries series;
        values_.required(node, "kind");
        values_.readWord(node, "kind", JobSeries::kindWords, series.kind);
        values_.read(node, "count", series.count);
        values_.read(node, "seed", series.firstSeed);
        values_.read(node, "length", series.length);
        values_.read(node, "width", series.width);
        values_.read(node, "sheets", series.sheets);
        values_.read(node, "class", series.group);
        for (const YamlNode& parts : itemsOf(values_.required(node, "parts"))) {
            values_.read(parts, series.parts);
            if (const std::string fault = faultOf(series); !fault.empty())
                values_.refuse(node, QString::fromStdString(fault));
            experiment_.series.push_back(series);
        }
    }

    void readPosing(const YamlNode& node) {
        values_.checkKeys(node, {"as", "style", "no_rotation", "one_sheet"});
        Posing& posing = experiment_.posing;
        readChoice(node, "as", datasetAsWords, posing.as);
        readChoice(node, "style", poseStyleWords, posing.style);
        values_.read(node, "no_rotation", posing.fixed);
        values_.read(node, "one_sheet", posing.oneSheet);
    }

    void readSweep(const YamlNode& node) {
        values_.checkMap(node);
        for (const YamlNode& parameter : node.children) {
            SweepAxis& axis = experiment_.sweep.emplace_back(SweepAxis{parameter.key});
            for (const YamlNode& value : itemsOf(parameter))
                values_.read(value, axis.values.emplace_back());
        }
        checkAt(node, [this] { sweptContest(experiment_); });
    }

    void readPublished(const YamlNode& node) {
        values_.checkMap(node);
        if (!experiment_.scale)
            values_.refuse(node, tr("Published figures need a “scale” that says what they measure."));
        for (const YamlNode& row : node.children) {
            values_.checkMap(row);
            for (const YamlNode& figure : row.children) {
                checkAt(figure, [&figure] { algorithmNamed(figure.key); });
                values_.read(figure, experiment_.published[row.key][figure.key]);
            }
        }
    }

    ValueReader values_;
    QDir folder_;
    Experiment experiment_;
};

} // namespace

bool isExperimentFile(const QString& path) {
    // A pipe can be read only once.
    if (!QFileInfo(path).isFile())
        return false;
    try {
        const QByteArray bytes = readFile(path);
        // Dropping the zeros finds the word in UTF-16 too.
        return QByteArray(bytes).replace('\0', "").contains("experiment") && holdsExperiment(parseYaml(bytes, path));
    } catch (const InputError&) {
        return false;
    }
}

Experiment loadExperiment(const QString& path) {
    return ExperimentReader(path).read(parseYaml(readFile(path), QDir::toNativeSeparators(path)));
}

QStringList shippedExperiments() {
    QStringList names;
    for (const Algorithm& algorithm : algorithms())
        if (const QString name = QString::fromStdString(algorithm.name);
            QFile::exists(":/experiments/" + name + ".yaml"))
            names << name;
    return names;
}

Experiment loadShippedExperiment(const QString& name) {
    return loadExperiment(":/experiments/" + name + ".yaml");
}

} // namespace sheetwise
