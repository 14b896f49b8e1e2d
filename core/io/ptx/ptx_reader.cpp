#include "core/io/ptx/ptx_reader.h"

#include "core/io/ptx/ptx_blanks.h"
#include "core/io/ptx/ptx_labels.h"
#include "core/io/ptx/ptx_plan.h"
#include "core/io/ptx/ptx_saw.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

namespace sheetwise {
namespace {

/// Whether writing the name again would give another code.
bool isWorthKeeping(const std::string& code, const std::string& name) {
    return !code.empty() && (code != name || code.size() > ptxCodeLetters ||
                             std::ranges::any_of(code, [](unsigned char letter) { return letter > '~'; }));
}

std::string joined(const std::vector<std::string>& texts, const char* separator) {
    constexpr std::size_t mostNamed = 20;
    std::string text;
    for (std::size_t index = 0; index < std::min(texts.size(), mostNamed + 1); ++index)
        text += (index > 0 ? separator : "") + (index < mostNamed ? texts[index] : "…");
    return text;
}

class PtxReader {
public:
    explicit PtxReader(std::string_view text) : records_(ptxRecords(text)) {}

    PtxJob read() && {
        job_.units = records_.front().units;
        readJobs();
        readNotes();
        nameMaterials();
        onPatterns([this] {
            patterns_ = patterns();
            blanks_ = findPtxBlanks(patterns_, boards_, parts_);
        });
        addParts();
        for (int board = 0; board < std::ssize(boards_.rows); ++board)
            if (!blanks_.contains(board))
                usedMaterials_.insert(materialOfBoard(board));
        readFirstCut();
        for (int board = 0; board < std::ssize(boards_.rows); ++board)
            if (!blanks_.contains(board))
                addBoard(board);
        if (job_.parts.empty() && job_.stock.empty())
            throw PtxError(0, translate("Core", "The file lists neither parts nor boards."));
        std::vector<const PtxRecord*> used;
        used.reserve(usedMaterials_.size());
        for (const int material : usedMaterials_)
            used.push_back(materials_.rows[material]);
        readPtxKerf(used, result_);
        job_.cutting.bookHeight = ptxBookHeight(used);
        onPatterns([this] { readPlan(); });
        readPtxStages(used, result_);
        keepTrims();
        noteWhatIsLost();
        return std::move(result_);
    }

private:
    /// What is wrong with the patterns costs only the plan.
    template <typename Work>
    void onPatterns(const Work& work) {
        try {
            if (!result_.planFault)
                work();
        } catch (const PtxError& error) {
            result_.planFault = error;
            patterns_.clear();
        }
    }

    void note(const std::string& text, const std::string& argument = {}) {
        result_.notes.push_back(fillIn(text, {argument}));
    }

    void readJobs() {
        job_.name = records_.front().text(2);
        for (const PtxRecord& record : records_)
            if (record.fields.front() == "JOBS") {
                jobNames_[record.neededWhole(1)] = record.text(record.text(3).empty() ? 2 : 3);
                LabelData own;
                keepPtxFields(record, own);
                if (jobNames_.size() == 1)
                    job_.label = own;
                for (const PtxLabelField& each : ptxLabelFields("JOBS"))
                    if (labelText(own, each.key) != labelText(job_.label, each.key)) {
                        job_.label.erase(each.key);
                        lost_.insert("JOBS " + each.key);
                    }
            }
        if (jobNames_.size() == 1)
            job_.name = jobNames_.begin()->second;
    }

    void readNotes() {
        int notes = 0;
        for (const PtxRecord& record : records_) {
            if (record.fields.front() != "NOTES" || record.text(3).empty())
                continue;
            if (const auto trim = readBoardTrimNote(record))
                boardTrims_[{record.neededWhole(1), trim->first}] = trim->second;
            else if (!record.text(3).starts_with(ptxPassingNote))
                job_.label["note" + std::to_string(++notes)] = record.text(3);
        }
    }

    /// Records that the saw tells apart never get one name, or their parts would share a sheet.
    void nameMaterials() {
        std::map<MaterialKey, std::set<std::string>> codes;
        const auto keyOf = [&](std::size_t row) {
            return MaterialKey{foldCase(materialNames_[row]), materials_.rows[row]->length(5).value_or(0)};
        };
        for (const PtxRecord* record : materials_.rows) {
            std::string& name = materialNames_.emplace_back(ptxMaterialName(record->text(3), record->text(4)));
            if (name.empty())
                name = trimmed(job_.name +
                               (materials_.rows.size() > 1 ? " " + std::to_string(materialNames_.size()) : ""));
            codes[keyOf(materialNames_.size() - 1)].insert(record->text(3));
        }
        for (std::size_t row = 0; row < materialNames_.size(); ++row)
            if (const std::string code = materials_.rows[row]->text(3); !code.empty() && codes[keyOf(row)].size() > 1)
                materialNames_[row] = code;
    }

    int materialOfBoard(int board) const { return materials_.place(*boards_.rows[board], 4); }

    /// A job's grain runs along the stock's length.
    bool hasGrainAcross(int board) const {
        const std::optional<int> own = boards_.rows[board]->whole(13);
        return (own ? own : materials_.rows[materialOfBoard(board)]->whole(21)) == 2;
    }

    /// Some writers give blanks a material of their own. Their parts then take that of the board beneath.
    void addParts() {
        std::map<int, int> beneath;
        std::set<int> standIns;
        for (const auto& [board, blank] : blanks_) {
            if (blank.source && !blanks_.contains(*blank.source))
                beneath.try_emplace(materialOfBoard(board), materialOfBoard(*blank.source));
            standIns.insert(blank.standIns.begin(), blank.standIns.end());
        }
        for (int board = 0; board < std::ssize(boards_.rows); ++board)
            if (!blanks_.contains(board))
                beneath.erase(materialOfBoard(board));
        for (const PtxRecord* record : parts_.rows)
            ++partCodes_[record->text(3)];
        for (int part = 0; part < std::ssize(parts_.rows); ++part) {
            const int material = materials_.place(*parts_.rows[part], 4);
            rowOfPart_.push_back(static_cast<int>(job_.parts.size()));
            if (!standIns.contains(part))
                addPart(*parts_.rows[part], beneath.contains(material) ? beneath[material] : material);
        }
    }

    void addPart(const PtxRecord& record, int material) {
        usedMaterials_.insert(material);
        const std::string code = record.text(3);
        Part part{code,
                  materialNames_[material],
                  materials_.rows[material]->length(5).value_or(0),
                  record.neededSize(5),
                  record.neededSize(6),
                  record.neededWhole(7)};
        if (record.whole(10) > 2)
            record.refuse(10, translate("Core", "It must be 0, 1 or 2."));
        part.grain = static_cast<Grain>(record.whole(10).value_or(0));
        // Writers say "any number more" with a huge one, and extra copies count towards a job's limit.
        part.extra = std::min(record.whole(8).value_or(0), maxParts / 2 / static_cast<int>(parts_.rows.size()));
        if (jobNames_.size() > 1)
            part.order = jobNames_[record.neededWhole(1)];
        keepPtxFields(record, part.label);
        if (const std::optional<int> label = labels_.find(record, 2))
            readPtxLabel(*labels_.rows[*label], part);
        if (const std::optional<int> more = userLabels_.find(record, 2))
            keepPtxFields(*userLabels_.rows[*more], part.label);
        if (isWorthKeeping(code, part.name) || (!code.empty() && partCodes_[code] > 1))
            part.label["code"] = code;
        for (const std::optional<Band>& band : part.banding)
            job_.cutting.subtractBanding |= band && band->thickness > 0;
        job_.parts.push_back(std::move(part));
    }

    /// Rip and cross trims turn with the board, and a job's don't. Where they differ, or the saw turns no board, new
    /// plans begin the way that all the file's patterns do.
    void readFirstCut() {
        bool unturnable = false;
        bool unequalTrims = false;
        for (const int material : usedMaterials_) {
            unturnable |= materials_.rows[material]->whole(18) == 0;
            unequalTrims |= ptxTrimsOf(*materials_.rows[material]).dependOnTurning();
        }
        std::set<FirstCut> ways;
        const auto way = [](bool turned) { return turned ? FirstCut::Cross : FirstCut::Rip; };
        onPatterns([&] {
            for (const PtxPattern& pattern : patterns_)
                if (!blanks_.contains(pattern.board))
                    ways.insert(pattern.hasHeadCuts() ? FirstCut::Any : way(pattern.turned()));
        });
        if (ways.empty() && unturnable) {
            for (int board = 0; board < std::ssize(boards_.rows); ++board)
                ways.insert(way(hasGrainAcross(board)));
            if (ways.empty())
                ways.insert(FirstCut::Rip);
        }
        if (ways.size() == 1 && (unturnable || unequalTrims))
            job_.cutting.firstCut = *ways.begin();
    }

    /// Wide enough for each way that the board may be cut.
    Trim trimOf(const PtxRecord& board, const PtxRecord& material) const {
        if (const auto own = boardTrims_.find({board.neededWhole(1), board.neededWhole(2)}); own != boardTrims_.end())
            return own->second;
        const Trim a = ptxTrimsOf(material).onSheet(job_.cutting.firstCut == FirstCut::Cross);
        const Trim b = ptxTrimsOf(material).onSheet(job_.cutting.firstCut != FirstCut::Rip);
        return {std::max(a.left, b.left), std::max(a.right, b.right), std::max(a.bottom, b.bottom),
                std::max(a.top, b.top)};
    }

    static std::optional<double> boardCost(const PtxRecord& record) {
        const double price = record.number(9).value_or(0);
        const Length side = record.units == Unit::Inch ? 12 * inch : metre;
        const double area = squareMetres(record.neededSize(5), record.neededSize(6)) / squareMetres(side, side);
        const bool bySheet = record.whole(18) == 1;
        return price > 0 ? std::optional(bySheet ? price : std::round(price * area * 100) / 100) : std::nullopt;
    }

    void addBoard(int board) {
        const PtxRecord& record = *boards_.rows[board];
        const PtxRecord& material = *materials_.rows[materialOfBoard(board)];
        Stock stock{record.text(3), materialNames_[materialOfBoard(board)], material.length(5).value_or(0),
                    record.neededSize(5), record.neededSize(6)};
        keepPtxFields(record, stock.label);
        keepPtxFields(material, stock.label);
        if (material.text(4) == stock.material)
            stock.label.erase("material_description");
        if (isWorthKeeping(material.text(3), stock.material))
            stock.label["material_code"] = material.text(3);
        if (stock.name == stock.material || stock.name == material.text(3))
            stock.name.clear();
        else if (isWorthKeeping(stock.name, stock.name))
            stock.label["code"] = stock.name;
        if (hasGrainAcross(board))
            turnBoard(stock, record);
        if (const int quantity = record.whole(7).value_or(ptxMostQuantity); quantity < ptxMostQuantity)
            stock.quantity = quantity;
        stock.cost = boardCost(record);
        stock.trim = trimOf(record, material);
        stock.offcut = record.whole(14) > 0;
        // Each job lists the shop's boards again, and they are there only once.
        const auto [known, isNew] = boardsSeen_.try_emplace({stock.name, stock.material, *stock.length, stock.width},
                                                            record.neededWhole(1), job_.stock.size());
        const auto [itsJob, itsRow] = known->second;
        const bool again = !isNew && itsJob != record.neededWhole(1) && job_.stock[itsRow] == stock;
        stockOfBoard_[board] = again ? itsRow : static_cast<int>(job_.stock.size());
        if (!again)
            job_.stock.push_back(std::move(stock));
    }

    void turnBoard(Stock& stock, const PtxRecord& record) {
        stock.length = record.neededSize(6);
        stock.width = record.neededSize(5);
        for (const char* key : {"grain", "material_grain"})
            if (labelText(stock.label, key) == "2")
                stock.label[key] = "1";
        turnedStock_.push_back(stock.name.empty() ? stock.material : stock.name);
    }

    std::vector<PtxPattern> patterns() const {
        const PtxTable table(records_, "PATTERNS");
        std::vector<PtxPattern> found;
        found.reserve(table.rows.size());
        for (const PtxRecord* record : table.rows) {
            const int board = boards_.place(*record, 3);
            found.push_back({record, board, hasGrainAcross(board)});
        }
        for (const PtxRecord& record : records_)
            if (record.fields.front() == "CUTS")
                found[table.place(record, 2)].cuts.push_back(&record);
        return found;
    }

    void readPlan() {
        if (!blanks_.empty())
            throw PtxError(0, translate("Core", "Templates for matched grain can't be read."));
        const auto boardOf = [this](int board) {
            return PtxPlanBoard{stockOfBoard_[board], materials_.rows[materialOfBoard(board)]};
        };
        result_.plan =
            readPtxPlan(job_, patterns_, boardOf, [this](const PtxRecord& cut) { return parts_.place(cut, 8); });
    }

    void keepTrims() {
        std::set<int> withBoards;
        for (const auto& [board, stock] : stockOfBoard_) {
            keepPtxTrims(*materials_.rows[materialOfBoard(board)], job_.stock[stock]);
            withBoards.insert(materialOfBoard(board));
        }
        std::vector<std::string> open;
        std::vector<std::string> unkept;
        Length recutTrim = 0;
        for (const int index : usedMaterials_) {
            const PtxTrims trims = ptxTrimsOf(*materials_.rows[index]);
            if (!withBoards.contains(index) && trims.onSheet(false) != Trim{})
                unkept.push_back(materialNames_[index]);
            else if (withBoards.contains(index) && leavesTrimsOpen(*materials_.rows[index]))
                open.push_back(materialNames_[index]);
            recutTrim = std::max(recutTrim, trims.recut);
        }
        if (!open.empty())
            note(translate("Core", "The file leaves trims to the saw's own settings. Enter them for the stock of: %1"),
                 joined(open, ", "));
        if (!unkept.empty())
            note(translate("Core", "Trims are kept with the stock, and the file lists no boards of: %1"),
                 joined(unkept, ", "));
        if (recutTrim > 0)
            note(translate("Core",
                           "This saw trims %1 off each piece that it cuts a third time. New plans leave no room "
                           "for that."),
                 displayTextWithUnit(recutTrim, job_.units));
    }

    void noteWhatIsLost() {
        if (!turnedStock_.empty())
            note(translate("Core",
                           "The grain of these boards runs across, so their length and width were exchanged: %1"),
                 joined(turnedStock_, ", "));
        std::vector<std::string> groups;
        for (const auto& [board, blank] : blanks_) {
            std::vector<std::string> rows;
            for (const int part : blank.parts)
                rows.push_back(std::to_string(rowOfPart_[part] + 1));
            groups.push_back(joined(rows, ", "));
        }
        if (!groups.empty())
            note(translate("Core", "Blanks for matched grain are no stock, and were left out. Use Match Grain to keep "
                                   "their parts together. They are in these rows: %1"),
                 joined(groups, "; "));
        static const std::set<std::string_view> read{"HEADER",    "JOBS",      "NOTES",  "PARTS_REQ",
                                                     "PARTS_INF", "PARTS_UDI", "BOARDS", "MATERIALS",
                                                     "OFFCUTS",   "PATTERNS",  "CUTS"};
        const auto isName = [](const std::string& text) {
            return text.size() <= ptxCodeLetters && text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_") == text.npos;
        };
        for (const PtxRecord& record : records_)
            if (const std::string& name = record.fields.front(); !read.contains(name) && isName(name))
                lost_.insert(name);
        if (!lost_.empty())
            //: %1 is a list of names from the format, such as PARTS_DST
            note(translate("Core", "These records of the file are not kept: %1"),
                 joined({lost_.begin(), lost_.end()}, ", "));
    }

    const std::vector<PtxRecord> records_;
    const PtxTable materials_{records_, "MATERIALS"};
    const PtxTable parts_{records_, "PARTS_REQ"};
    const PtxTable labels_{records_, "PARTS_INF"};
    const PtxTable userLabels_{records_, "PARTS_UDI"};
    const PtxTable boards_{records_, "BOARDS"};
    PtxJob result_;
    Job& job_ = result_.job;
    std::vector<PtxPattern> patterns_;
    std::map<int, PtxBlank> blanks_;
    std::map<int, std::string> jobNames_;
    std::vector<std::string> materialNames_;
    std::set<int> usedMaterials_;
    std::map<std::string, int> partCodes_; ///< how often each occurs
    std::vector<int> rowOfPart_;
    std::map<std::pair<int, int>, Trim> boardTrims_; ///< by the board's job and index
    std::map<std::tuple<std::string, std::string, Length, Length>, std::pair<int, int>> boardsSeen_; ///< job and row
    std::map<int, int> stockOfBoard_;
    std::vector<std::string> turnedStock_;
    std::set<std::string> lost_;
};

} // namespace

PtxJob readPtx(std::string_view text) {
    return PtxReader(text).read();
}

} // namespace sheetwise
