#include "core/io/library/cut_record.h"

#include "core/io/job_yaml.h"
#include "core/io/yaml_text.h"
#include "core/model/progress.h"

#include <QCryptographicHash>
#include <QUuid>

#include <tuple>

namespace sheetwise {
namespace {

std::vector<CutRecord> cutRecordsInComments(const QByteArray& file) {
    std::vector<CutRecord> records;
    for (const QByteArray& line : file.split('\n')) {
        if (!line.startsWith("# cut "))
            continue;
        const QByteArrayList words = line.trimmed().split(' ');
        const QDateTime time = QDateTime::fromString(QString::fromLatin1(words.value(3)), Qt::ISODateWithMs);
        if (time.isValid())
            records.push_back({words[2], time, QString::fromUtf8(QByteArray::fromPercentEncoding(words.value(4)))});
    }
    return records;
}

/// The rows that the patterns name are the stock of a job of their own: each source, followed by its offcuts.
std::string bookedPatternsYaml(const std::vector<BookedPattern>& patterns) {
    std::string text = "    patterns:\n";
    Job rows;
    for (const BookedPattern& pattern : patterns) {
        rows.stock.push_back(pattern.source);
        QByteArrayList entered;
        for (const BookedOffcut& offcut : pattern.offcuts) {
            rows.stock.push_back(offcut.row);
            entered << QByteArray::number(offcut.entered);
        }
        text += "      - {layout: " + quotedText(pattern.layout) + ", sheets: " + std::to_string(pattern.sheets) +
                ", taken: " + std::to_string(pattern.taken) +
                (pattern.length > 0 ? ", length: " + decimalText(pattern.length, rows.units) : "") + ", entered: [" +
                entered.join(", ").toStdString() + "]}\n";
    }
    const QByteArray lines = QByteArray::fromStdString(jobYaml(rows)).trimmed().replace("\n", "\n      ");
    return text + "    rows:\n      " + lines.toStdString() + "\n";
}

std::vector<BookedPattern> readBookedPatterns(const YamlNode& entry, const ValueReader& reader) {
    std::vector<BookedPattern> patterns;
    if (!entry.find("patterns"))
        return patterns;
    const std::vector<Stock> rows = readJob(reader.required(entry, "rows"), reader).stock;
    std::size_t next = 0;
    for (const YamlNode& node : reader.list(entry, "patterns")) {
        reader.checkKeys(node, {"layout", "sheets", "taken", "length", "entered"});
        if (next + reader.list(node, "entered").size() >= rows.size())
            reader.refuse(node, QCoreApplication::translate("StockLibrary", "Its stock is missing from “rows”."));
        BookedPattern& pattern = patterns.emplace_back(BookedPattern{.source = rows[next++]});
        reader.read(reader.required(node, "layout"), pattern.layout);
        pattern.sheets = reader.copies(reader.required(node, "sheets"));
        pattern.taken = reader.copies(reader.required(node, "taken"));
        reader.readLength(node, "length", pattern.length);
        for (const YamlNode& entered : reader.list(node, "entered"))
            reader.read(entered, pattern.offcuts.emplace_back(BookedOffcut{rows[next++]}).entered);
    }
    return patterns;
}

} // namespace

void nameBooking(Plan& plan) {
    if (!hasProgress(plan))
        return;
    fixPatternNumbers(plan);
    if (plan.sawProgress.booking.empty())
        plan.sawProgress.booking = QUuid::createUuid().toString(QUuid::Id128).toStdString();
}

CutRecord CutRecord::now(const Job& job, const Plan& plan) {
    std::map<std::tuple<MaterialKey, Length, Length>, std::pair<int, int>> wantedAndMissing;
    const auto countsOf = [&](const Part& part) -> std::pair<int, int>& {
        return wantedAndMissing[{materialOf(part), part.length, part.width}];
    };
    for (const Part& part : job.parts)
        if (part.quantity > 0)
            countsOf(part).first += part.quantity;
    for (const Unplaced& unplaced : plan.unplaced)
        countsOf(job.parts[unplaced.part]).second += unplaced.quantity;

    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const auto& [size, counts] : wantedAndMissing) {
        const auto& [material, length, width] = size;
        hash.addData(QByteArray::fromStdString(material.name));
        for (const Length number : {material.thickness, length, width, Length{counts.first}, Length{counts.second}})
            hash.addData(QByteArray::fromStdString(' ' + std::to_string(number) + '\n'));
    }
    return {hash.result().left(8).toHex(), QDateTime::currentDateTimeUtc(), QString::fromStdString(job.name).left(60),
            plan.sawProgress.booking};
}

QByteArray cutHistoryYaml(const std::vector<CutRecord>& records) {
    std::string text = records.empty() ? "" : "cut_history:\n";
    for (const CutRecord& record : records) {
        text += "  - parts: " + quotedText(record.digest.toStdString()) +
                "\n    time: " + quotedText(record.time.toString(Qt::ISODateWithMs).toStdString()) +
                "\n    job: " + quotedText(record.jobName.toStdString()) + "\n";
        if (!record.patterns.empty())
            text += "    booking: " + quotedText(record.booking) + "\n" + bookedPatternsYaml(record.patterns);
    }
    return QByteArray::fromStdString(text);
}

std::vector<CutRecord> cutHistoryIn(const QByteArray& file, const QString& fileName) {
    std::vector<CutRecord> records = cutRecordsInComments(file);
    const YamlNode root = parseYaml(file, fileName);
    const ValueReader reader(fileName);
    for (const YamlNode& entry : reader.list(root, "cut_history")) {
        reader.checkKeys(entry, {"parts", "time", "job", "booking", "patterns", "rows"});
        std::string digest;
        std::string time;
        std::string job;
        reader.read(reader.required(entry, "parts"), digest);
        reader.read(reader.required(entry, "time"), time);
        reader.read(entry, "job", job);
        records.push_back({QByteArray::fromStdString(digest),
                           QDateTime::fromString(QString::fromStdString(time), Qt::ISODateWithMs),
                           QString::fromStdString(job),
                           {},
                           readBookedPatterns(entry, reader)});
        reader.read(entry, "booking", records.back().booking);
        if (!records.back().time.isValid())
            reader.refuse(entry,
                          QCoreApplication::translate("StockLibrary", "Write the time as in 2026-03-31T14:30:00Z."));
    }
    return records;
}

} // namespace sheetwise
