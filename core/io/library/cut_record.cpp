#include "core/io/library/cut_record.h"

#include "core/io/value_reader.h"
#include "core/io/yaml_text.h"

#include <QCryptographicHash>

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

} // namespace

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
    return {hash.result().left(8).toHex(), QDateTime::currentDateTimeUtc(), QString::fromStdString(job.name).left(60)};
}

QByteArray cutHistoryYaml(const std::vector<CutRecord>& records) {
    std::string text = records.empty() ? "" : "cut_history:\n";
    for (const CutRecord& record : records)
        text += "  - {parts: " + quotedText(record.digest.toStdString()) +
                ", time: " + quotedText(record.time.toString(Qt::ISODateWithMs).toStdString()) +
                ", job: " + quotedText(record.jobName.toStdString()) + "}\n";
    return QByteArray::fromStdString(text);
}

std::vector<CutRecord> cutHistoryIn(const QByteArray& file, const QString& fileName) {
    std::vector<CutRecord> records = cutRecordsInComments(file);
    const YamlNode root = parseYaml(file, fileName);
    const ValueReader reader(fileName);
    for (const YamlNode& entry : reader.list(root, "cut_history")) {
        reader.checkKeys(entry, {"parts", "time", "job"});
        std::string digest;
        std::string time;
        std::string job;
        reader.read(reader.required(entry, "parts"), digest);
        reader.read(reader.required(entry, "time"), time);
        reader.read(entry, "job", job);
        records.push_back({QByteArray::fromStdString(digest),
                           QDateTime::fromString(QString::fromStdString(time), Qt::ISODateWithMs),
                           QString::fromStdString(job)});
        if (!records.back().time.isValid())
            reader.refuse(entry,
                          QCoreApplication::translate("StockLibrary", "Write the time as in 2026-03-31T14:30:00Z."));
    }
    return records;
}

} // namespace sheetwise
