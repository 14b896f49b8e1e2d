#include "core/io/ptx/ptx_reader.h"

#include "core/cutting/verifier.h"
#include "core/io/ptx/ptx_pattern.h"
#include "core/model/job_faults.h"
#include "core/model/text.h"
#include "core/planning/figures.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

namespace sheetwise {
namespace {

/// The records of one kind. Each has its job in field 1, and its index within that job in field 2.
class PtxTable {
public:
    PtxTable(const std::vector<PtxRecord>& records, std::string name) : name_(std::move(name)) {
        for (const PtxRecord& record : records)
            if (record.fields.front() == name_) {
                if (!places_.emplace(std::pair(record.neededWhole(1), record.neededWhole(2)), rows.size()).second)
                    record.refuse(2, translate("Core", "Another line has the same index."));
                rows.push_back(&record);
            }
    }

    std::optional<int> find(const PtxRecord& from, int field) const {
        const auto found = places_.find({from.neededWhole(1), from.neededWhole(field)});
        return found == places_.end() ? std::nullopt : std::optional(found->second);
    }

    /// The place of the row that a field of another record names.
    int place(const PtxRecord& from, int field) const {
        const std::optional<int> found = find(from, field);
        if (!found)
            from.refuse(field, fillIn(translate("Core", "There is no %1 line with this index."), {name_}));
        return *found;
    }

    const PtxRecord& row(const PtxRecord& from, int field) const { return *rows[place(from, field)]; }

    std::vector<const PtxRecord*> rows;

private:
    std::string name_;
    std::map<std::pair<int, int>, int> places_;
};

PtxTrims ptxTrimsOf(const PtxRecord& material) {
    const auto trim = [&](int field) { return material.length(field).value_or(0); };
    return {trim(9), trim(10), trim(11), trim(12), trim(13), trim(14)};
}

Trim narrowerTrim(const Trim& a, const Trim& b) {
    return {std::min(a.left, b.left), std::min(a.right, b.right), std::min(a.bottom, b.bottom), std::min(a.top, b.top)};
}

/// Gives one side its finished size, if banding on the two edges at its ends explains the difference.
void finishSide(Part& part, Length& side, std::optional<Length> finished, Edge first, Edge second) {
    std::vector<Band*> bands;
    for (const Edge edge : {first, second})
        if (std::optional<Band>& band = part.banding[static_cast<std::size_t>(edge)])
            bands.push_back(&*band);
    const Length added = finished.value_or(side) - side;
    if (added <= 0 || bands.empty() || added % std::ssize(bands) != 0)
        return;
    for (Band* band : bands)
        band->thickness = added / std::ssize(bands);
    side += added;
}

void readPtxLabel(const PtxRecord& label, Part& part) {
    // A code is often a short form of the description.
    const std::string description = label.text(3);
    if (description.starts_with(part.name))
        part.name = description;
    else if (!description.empty())
        part.name = part.name.starts_with(description) ? description : part.name + " " + description;
    if (!label.text(7).empty())
        part.order = label.text(7);
    for (int edge = 0; edge < std::ssize(part.banding); ++edge)
        if (const std::string band = label.text(8 + edge); !band.empty())
            part.banding[edge] = Band{band};
    finishSide(part, part.length, label.lengthIfAny(5), Edge::Width1, Edge::Width2);
    finishSide(part, part.width, label.lengthIfAny(6), Edge::Length1, Edge::Length2);
}

class PtxReader {
public:
    explicit PtxReader(std::string_view text) : records_(ptxRecords(text)) {}

    PtxJob read() && {
        job_.units = records_.front().units;
        readName();
        for (const PtxRecord* record : parts_.rows)
            addPart(*record);
        for (const PtxRecord* record : boards_.rows)
            addBoard(*record);
        if (job_.parts.empty() && job_.stock.empty())
            throw PtxError(0, translate("Core", "The file lists neither parts nor boards."));
        readKerf();
        readBookHeight();
        try {
            readPlan();
        } catch (const PtxError& error) {
            result_.planFault = error;
        }
        readSawRules();
        return std::move(result_);
    }

private:
    void readName() {
        job_.name = records_.front().text(2);
        for (const PtxRecord& record : records_)
            if (record.fields.front() == "JOBS")
                jobNames_[record.neededWhole(1)] = record.text(record.text(3).empty() ? 2 : 3);
        if (jobNames_.size() == 1)
            job_.name = jobNames_.begin()->second;
    }

    const PtxRecord& materialOfRow(const PtxRecord& record) {
        usedMaterials_.insert(materials_.place(record, 4));
        return materials_.row(record, 4);
    }

    void addPart(const PtxRecord& record) {
        const PtxRecord& material = materialOfRow(record);
        Part part{record.text(3),       material.text(3),     material.length(5).value_or(0),
                  record.neededSize(5), record.neededSize(6), record.neededWhole(7)};
        if (record.whole(10) > 2)
            record.refuse(10, translate("Core", "It must be 0, 1 or 2."));
        part.grain = static_cast<Grain>(record.whole(10).value_or(0));
        // Writers say "any number more" with a huge one, and extra copies count towards a job's limit.
        part.extra = std::min(record.whole(8).value_or(0), maxParts / 2 / static_cast<int>(parts_.rows.size()));
        if (jobNames_.size() > 1)
            part.order = jobNames_[record.neededWhole(1)];
        if (const std::optional<int> label = labels_.find(record, 2))
            readPtxLabel(*labels_.rows[*label], part);
        for (const std::optional<Band>& band : part.banding)
            job_.cutting.subtractBanding |= band && band->thickness > 0;
        job_.parts.push_back(std::move(part));
    }

    static std::optional<double> boardCost(const PtxRecord& record) {
        const double price = record.number(9).value_or(0);
        const Length side = record.units == Unit::Inch ? 12 * inch : metre;
        const double area = squareMetres(record.neededSize(5), record.neededSize(6)) / squareMetres(side, side);
        const bool bySheet = record.whole(18) == 1;
        return price > 0 ? std::optional(bySheet ? price : std::round(price * area * 100) / 100) : std::nullopt;
    }

    void addBoard(const PtxRecord& record) {
        const PtxRecord& material = materialOfRow(record);
        Stock stock{record.text(3), material.text(3), material.length(5).value_or(0), record.neededSize(5),
                    record.neededSize(6)};
        if (stock.name == stock.material)
            stock.name.clear();
        if (const int quantity = record.whole(7).value_or(ptxMostQuantity); quantity < ptxMostQuantity)
            stock.quantity = quantity;
        stock.cost = boardCost(record);
        stock.trim = ptxTrimsOf(material).onSheet(false);
        stock.offcut = record.whole(14) > 0;
        // Each job lists the shop's boards again, and they are there only once.
        const auto [known, isNew] = boardsSeen_.try_emplace({stock.name, stock.material, *stock.length, stock.width},
                                                            record.neededWhole(1), job_.stock.size());
        const auto [itsJob, itsRow] = known->second;
        const bool again = !isNew && itsJob != record.neededWhole(1) && job_.stock[itsRow] == stock;
        stockOfBoard_.push_back(again ? itsRow : static_cast<int>(job_.stock.size()));
        if (!again)
            job_.stock.push_back(std::move(stock));
    }

    void readKerf() {
        std::set<Length> kerfs;
        for (const int material : usedMaterials_)
            for (const int field : {7, 8})
                if (const std::optional<Length> kerf = materials_.rows[material]->length(field))
                    kerfs.insert(*kerf);
        job_.cutting.kerf = kerfs.empty() ? 0 : *kerfs.rbegin();
        if (kerfs.empty())
            result_.notes.push_back(translate("Core", "The file gives no kerf. Enter your saw's."));
        if (kerfs.size() > 1)
            result_.notes.push_back(
                fillIn(translate("Core", "The file has several kerfs. The job takes the widest, %1."),
                       {displayTextWithUnit(job_.cutting.kerf, job_.units)}));
    }

    /// The format counts sheets for each material. This is the highest of those stacks that gives none a sheet more.
    void readBookHeight() {
        std::set<Length> heights;
        Length tooHigh = maxSide;
        bool stacks = false;
        for (const int material : usedMaterials_) {
            const Length thickness = materials_.rows[material]->length(5).value_or(0);
            const int book = std::min(materials_.rows[material]->whole(6).value_or(0), ptxMostQuantity);
            if (book > 0 && thickness > 0) {
                heights.insert(book * thickness);
                tooHigh = std::min(tooHigh, (book + 1) * thickness);
            }
            stacks |= book > 1;
        }
        if (const auto end = heights.lower_bound(tooHigh); stacks && end != heights.begin())
            job_.cutting.bookHeight = *std::prev(end);
    }

    std::vector<PtxPattern> patterns() const {
        const PtxTable table(records_, "PATTERNS");
        std::vector<PtxPattern> found;
        found.reserve(table.rows.size());
        for (const PtxRecord* record : table.rows)
            found.push_back({record});
        for (const PtxRecord& record : records_)
            if (record.fields.front() == "CUTS")
                found[table.place(record, 2)].cuts.push_back(&record);
        return found;
    }

    void readPlan() {
        Plan plan{.algorithm = "ptx"};
        std::map<int, Trim> trims; // by stock row: what all its patterns keep to
        std::int64_t pieces = 0;
        int steps = 0;
        for (const PtxPattern& pattern : patterns()) {
            const int board = boards_.place(*pattern.record, 3);
            const int stock = stockOfBoard_[board];
            const PtxTrims own = ptxTrimsOf(materials_.row(*boards_.rows[board], 4));
            const auto partOf = [&](const PtxRecord& cut) { return parts_.place(cut, 8); };
            for (Sheet& sheet : replayPtxPattern(pattern, job_, stock, own, partOf, steps)) {
                const Trim kept = narrowerTrim(own.onSheet(pattern.turned()), margins(sheet));
                trims[stock] = narrowerTrim(trims.try_emplace(stock, kept).first->second, kept);
                pieces += sheet.count * std::ssize(sheet.parts);
                plan.sheets.push_back(std::move(sheet));
            }
            if (pieces > maxParts)
                pattern.record->refuse(5, translate("Core", "The pattern has too many pieces."));
            allRipped_ &= pattern.type() == 0 || pattern.type() == 4;
        }
        if (plan.sheets.empty())
            return;
        Job fitted = job_;
        for (const auto& [stock, trim] : trims)
            fitted.stock[stock].trim = trim;
        allowForPlan(fitted, plan);
        if (const std::vector<JobFault> faults = findFaults(fitted); !faults.empty())
            throw PtxError(0, describe(faults.front()));
        refreshFigures(fitted, plan);
        if (const std::vector<Violation> violations = verify(fitted, plan); !violations.empty())
            throw PtxError(0, describe(violations.front()));
        job_ = std::move(fitted);
        result_.plan = std::move(plan);
    }

    Trim margins(const Sheet& sheet) const {
        const Stock& stock = job_.stock[sheet.stock];
        Trim free{maxSide, maxSide, maxSide, maxSide};
        for (const PlacedPart& placed : sheet.parts)
            free =
                narrowerTrim(free, {placed.rect.x, std::max<Length>(0, stock.length.value_or(0) - placed.rect.right()),
                                    placed.rect.y, std::max<Length>(0, stock.width - placed.rect.top())});
        return free;
    }

    /// A plan that was made may take more boards than are left in store, and give more parts than were asked for.
    static void allowForPlan(Job& job, const Plan& plan) {
        const std::vector<int> made = madeCopies(job, plan.sheets);
        std::vector<int> taken(job.stock.size());
        for (const Sheet& sheet : plan.sheets)
            taken[sheet.stock] += sheet.count;
        for (std::size_t row = 0; row < made.size(); ++row)
            job.parts[row].extra = std::max(job.parts[row].extra, made[row] - job.parts[row].quantity);
        for (std::size_t row = 0; row < taken.size(); ++row)
            if (std::optional<int>& quantity = job.stock[row].quantity)
                quantity = std::max(*quantity, taken[row]);
    }

    /// Holds new plans to the saw's rules, as far as the file's own plan keeps to them.
    void readSawRules() {
        constexpr int deepestPhase = 9;
        int phases = deepestPhase + 1;
        Length recutTrim = 0;
        for (const int index : usedMaterials_) {
            const PtxRecord& material = *materials_.rows[index];
            if (const int deepest = material.whole(16).value_or(0); deepest > 0)
                phases = std::min(phases, deepest);
            if (material.whole(18) == 0 && (allRipped_ || !result_.plan))
                job_.cutting.firstCut = FirstCut::Rip;
            recutTrim = std::max(recutTrim, ptxTrimsOf(material).recut);
        }
        // The cut that frees a part from its waste is a phase, but no stage.
        int& stages = job_.cutting.stages;
        stages = phases > deepestPhase ? 0 : std::max(2, phases - 1);
        while (stages > 0 && result_.plan && !verify(job_, *result_.plan).empty())
            stages = stages < deepestPhase ? stages + 1 : 0;
        if (recutTrim > 0)
            result_.notes.push_back(
                fillIn(translate("Core", "This saw trims %1 off each piece that it cuts a third time. New plans leave "
                                         "no room for that."),
                       {displayTextWithUnit(recutTrim, job_.units)}));
    }

    const std::vector<PtxRecord> records_;
    const PtxTable materials_{records_, "MATERIALS"};
    const PtxTable parts_{records_, "PARTS_REQ"};
    const PtxTable labels_{records_, "PARTS_INF"};
    const PtxTable boards_{records_, "BOARDS"};
    PtxJob result_;
    Job& job_ = result_.job;
    std::map<int, std::string> jobNames_;
    std::set<int> usedMaterials_;
    std::map<std::tuple<std::string, std::string, Length, Length>, std::pair<int, int>> boardsSeen_; ///< job and row
    std::vector<int> stockOfBoard_;
    bool allRipped_ = true;
};

} // namespace

PtxJob readPtx(std::string_view text) {
    return PtxReader(text).read();
}

} // namespace sheetwise
