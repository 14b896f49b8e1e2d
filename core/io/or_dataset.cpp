#include "core/io/or_dataset.h"

#include "core/io/file_access.h"
#include "core/io/job_limits.h"
#include "core/io/value_reader.h"

namespace sheetwise {

bool isOrDataset(const QString& path) {
    try {
        const QByteArray bytes = readFile(path);
        return bytes.contains("\"Objects\"") && isOrDataset(parseYaml(bytes, path));
    } catch (const InputError&) {
        return false;
    }
}

bool isOrDataset(const YamlNode& root) {
    return root.find("Objects") && root.find("Items");
}

Job readOrDataset(const YamlNode& root, const ValueReader& reader, DatasetStock stock) {
    const bool roll = stock == DatasetStock::Roll;
    Job job;
    reader.read(root, "Name", job.name);
    job.cutting.style = CutStyle::Free;

    for (const YamlNode& object : reader.list(root, "Objects")) {
        Stock& row = job.stock.emplace_back();
        const Length length = reader.length(reader.required(object, "Length"));
        if (roll) {
            row.width = length;
            break;
        }
        row.length = length;
        row.width = reader.length(reader.required(object, "Height"));
        if (stock == DatasetStock::AsListed)
            reader.read(object, "Stock", row.quantity);
        reader.read(object, "Cost", row.cost);
        if (row.cost == 0.0)
            row.cost.reset();
    }
    for (const YamlNode& item : reader.list(root, "Items")) {
        Part& part = job.parts.emplace_back();
        part.length = reader.length(reader.required(item, "Length"));
        part.width = reader.length(reader.required(item, "Height"));
        // The collection's strips grow in height, and a roll runs along x.
        if (roll)
            std::swap(part.length, part.width);
        reader.read(item, "Demand", part.quantity);
        if (part.quantity == 0)
            reader.read(item, "DemandMax", part.quantity);
    }

    if (const std::optional<JobFault> fault = passedLimit(job))
        reader.refuse(reader.list(root, fault->table == JobFault::Table::Parts ? "Items" : "Objects")[fault->row],
                      QString::fromStdString(fault->message));
    return job;
}

} // namespace sheetwise
