#include "core/io/export/ptx_export.h"

#include "core/cutting/offcut_code.h"
#include "core/cutting/plan_cost.h"
#include "core/io/export/machine_text.h"
#include "core/io/export/ptx_check.h"
#include "core/io/export/ptx_text.h"
#include "core/io/ptx/ptx_labels.h"
#include "core/io/ptx/ptx_layout.h"
#include "core/model/materials.h"

#include <QCoreApplication>

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

constexpr qsizetype ptxTitleLetters = 25;
constexpr qsizetype ptxNameLetters = 50;
constexpr int ptxDeepestPhase = 9;
constexpr int usualDeepestPhase = 4;

class PtxWriter {
    Q_DECLARE_TR_FUNCTIONS(PtxWriter)

public:
    PtxWriter(const Job& job, const Plan& plan) : job_(job), plan_(plan), made_(job.parts.size()) {
        requireBeamSawJob(job);
        if (plan.sheets.empty())
            refuse(tr("The plan places no part, so there is nothing to cut."));
        std::vector<CutTree> trees;
        for (const Sheet& sheet : plan.sheets)
            trees.push_back(addPattern(sheet));
        for (Material& material : materials_)
            fixTrims(material);
        for (std::size_t pattern = 0; pattern < trees.size(); ++pattern)
            layOut(pattern, trees[pattern]);
    }

    PtxOutput write(const QString& shortName, const QString& version) && {
        const std::string name = asciiText(shortName.toStdString()).replace(' ', '_').toStdString();
        record("HEADER", {version.toLatin1(), ptxText(job_.name, ptxTitleLetters), job_.units == Unit::Inch ? "1" : "0",
                          "0", "1"});
        record("JOBS",
               {"1", ptxText(name.empty() ? "JOB" : name, ptxTitleLetters), ptxText(job_.name, ptxNameLetters), "", "",
                "", "1"},
               job_.label);
        writeParts();
        nameMaterials();
        writeBoards();
        writeMaterials();
        writeNotes();
        writeOffcuts();
        for (std::size_t pattern = 0; pattern < layouts_.size(); ++pattern)
            writePattern(pattern);
        if (respelled_)
            warn(tr("A saw's file holds only ASCII, so some codes or label data are spelled anew. Check that the saw "
                    "still knows them."));
        checkPtx(out_.bytes, job_, plan_);
        return std::move(out_);
    }

private:
    struct Material {
        MaterialKey key;
        int stock; ///< one that came from a saw's file, if any did
        std::vector<std::size_t> patterns{};
        PtxTrims trims{};
        QByteArray code{};
    };
    /// A stock row has two if its trims change places on the patterns that are not mirrored.
    struct Board {
        int stock;
        int material;
        Trim trim;
        std::int64_t used = 0;
    };
    struct Offcut {
        int material;
        Rect size;
        std::int64_t quantity = 0;
    };

    [[noreturn]] static void refuse(const QString& reason) { throw std::runtime_error(reason.toStdString()); }

    void warn(const QString& text) {
        for (std::size_t pattern = 0; pattern < layouts_.size(); ++pattern)
            out_.warnings.add(pattern, {text.toStdString()});
    }

    static void limit(std::int64_t count, std::int64_t most, const char* what) {
        if (count > most)
            //: %1 is a name from the format, such as CUTS
            refuse(tr("The plan is too large for a PTX file, where %1 is limited to %L2.").arg(what).arg(most));
    }

    /// The index of the row with this key. It is added if there is none.
    template <typename Row, typename Key>
    static int rowOf(std::vector<Row>& rows, std::map<Key, int>& indices, const Key& key, const Row& row) {
        const auto [found, isNew] = indices.try_emplace(key, rows.size());
        if (isNew)
            rows.push_back(row);
        return found->second;
    }

    CutTree addPattern(const Sheet& sheet) {
        const Stock& stock = job_.stock[sheet.stock];
        const std::size_t pattern = layouts_.size();
        if (stock.isRoll())
            refuse(aboutPattern(pattern, tr("It is on a roll, and a beam saw needs sheets.")));
        std::optional<CutTree> tree = cutTree(job_, sheet);
        if (!tree)
            refuse(aboutPattern(pattern, tr("It can't be cut from edge to edge.")));
        const Trim trim = layouts_.emplace_back(ptxLayout(job_, sheet, *tree)).trim;
        const MaterialKey key = materialOf(stock);
        const int material = rowOf(materials_, materialIndices_, key, {key, sheet.stock});
        materials_[material].patterns.push_back(pattern);
        if (job_.stock[materials_[material].stock].label.empty())
            materials_[material].stock = sheet.stock;
        const int board =
            rowOf(boards_, boardIndices_, std::pair(sheet.stock, trim.top), {sheet.stock, material, trim});
        boards_[board].used += sheet.count;
        boardOfPattern_.push_back(board);
        for (const PlacedPart& placed : sheet.parts)
            made_[placed.part] += sheet.count;
        return std::move(*tree);
    }

    /// A material has one set of trims, which all its patterns must leave room for: the narrowest of their own, or
    /// those that came with a saw's file. Wider ones are cut as gaps.
    void fixTrims(Material& material) {
        const Stock& stock = job_.stock[material.stock];
        const QString name = QString::fromStdString(materialLabel(stock.material, stock.thickness, job_.units));
        for (const PtxTrimField& each : ptxTrimFields) {
            std::vector<Length> own;
            Length room = maxSide;
            for (const std::size_t pattern : material.patterns) {
                const PtxLayout& layout = layouts_[pattern];
                own.push_back(PtxTrims::ofSheet(layout.trim, layout.turned).*each.trim);
                room = std::min(room, layout.room.*each.trim);
            }
            const bool leads = each.trim == &PtxTrims::rip || each.trim == &PtxTrims::cross;
            const auto leavesThinGap = [&](Length start) {
                const auto thin = [&](Length trim) { return trim > start && trim <= start + job_.cutting.kerf; };
                return leads && std::ranges::any_of(own, thin);
            };
            const Length wanted = keptPtxTrim(stock, each).value_or(0);
            Length& fixed = material.trims.*each.trim = std::ranges::min(own);
            if (keptPtxTrim(stock, each) && wanted <= room && (wanted > fixed || !leavesThinGap(wanted)))
                fixed = wanted;
            else if (wanted == 0 && leavesThinGap(fixed) && !leavesThinGap(0))
                fixed = 0;
            if (fixed >= wanted)
                continue;
            warn((each.trim == &PtxTrims::recut || each.trim == &PtxTrims::recutEnd
                      ? tr("The recut trim of %1 for %2 was dropped, since the plan leaves no room for it.")
                      : tr("The saw's trim of %1 for %2 was lowered, since the plan leaves no room for it."))
                     .arg(QString::fromStdString(displayTextWithUnit(wanted, job_.units)), name));
        }
        if (hadTrimsOpen(stock) && stock.trim == Trim{})
            warn(tr("The trims for %1 were left to the saw, and are now 0. Enter them for the stock if the saw needs "
                    "any.")
                     .arg(name));
    }

    void layOut(std::size_t pattern, const CutTree& tree) {
        const Sheet& sheet = plan_.sheets[pattern];
        const int material = boards_[boardOfPattern_[pattern]].material;
        layouts_[pattern] = ptxLayout(job_, sheet, tree, materials_[material].trims);
        int deepest = 0;
        bool thinGap = false;
        for (const PtxCut& cut : layouts_[pattern].cuts) {
            deepest = std::max(deepest, cut.phase);
            thinGap |= cut.size <= 0;
            if (cut.offcut)
                offcuts_[offcutRow(material, *cut.offcut)].quantity += sheet.count;
        }
        const auto remark = [&](const QString& text) { out_.warnings.add(pattern, {text.toStdString()}); };
        if (deepest > ptxDeepestPhase)
            refuse(aboutPattern(pattern,
                                tr("A PTX file holds 9 phases of cuts, and this needs more. Limit the job's stages.")));
        if (deepest > usualDeepestPhase)
            remark(tr("Some saws leave out cuts past the fourth phase. A limit of 3 stages avoids those."));
        if (thinGap)
            remark(tr("Some saws refuse a gap that is no wider than two cuts, and there is one."));
        deepest_ = std::max(deepest_, deepest);
    }

    int offcutRow(int material, const Rect& size) {
        return rowOf(offcuts_, offcutIndices_, std::pair(material, size), {material, size});
    }

    void record(const char* name, const QByteArrayList& fields, const LabelData& label = {}) {
        out_.bytes += ptxLine(name, fields, label);
        for (const auto& [key, text] : label)
            respelled_ |= std::ranges::any_of(text, [](unsigned char letter) { return letter > '~'; });
    }

    static QByteArray index(std::int64_t place) { return QByteArray::number(place + 1); }

    static QByteArray quantity(std::int64_t count) {
        limit(count, ptxMostQuantity, "QTY");
        return QByteArray::number(count);
    }

    /// All sizes are rounded down, so what fitted still fits.
    QByteArray size(Length length) const {
        const Length most = job_.units == Unit::Inch ? inch * 9999 / 10 : millimetre * 99'999 / 10;
        if (length > most)
            refuse(tr("A PTX file can't hold a size of %1.")
                       .arg(QString::fromStdString(displayTextWithUnit(length, job_.units))));
        return machineNumber(length, job_.units);
    }

    /// The code and description that a part came with count until it is renamed.
    static std::pair<std::string, std::string> codeAndDescription(const Part& part) {
        const std::string code = labelText(part.label, "code");
        const std::string description = part.label.contains("description") ? part.label.at("description") : part.name;
        return ptxPartName(code, description) == part.name ? std::pair(code, description)
                                                           : std::pair(std::string(), part.name);
    }

    void writeParts() {
        std::vector<int> rows;
        std::vector<PtxCodes::Wish> wishes;
        for (int row = 0; row < std::ssize(job_.parts); ++row)
            if (const Part& part = job_.parts[row]; made_[row] > 0) {
                partIndices_[row] = index(std::ssize(rows));
                rows.push_back(row);
                wishes.push_back({asciiText(part.name).isEmpty() ? "PART" + std::to_string(row + 1) : part.name,
                                  codeAndDescription(part).first});
            }
        limit(std::ssize(rows), 9999, "PARTS_REQ");
        QByteArrayList codes = PtxCodes::of(wishes);
        for (const int row : rows) {
            const Part& part = job_.parts[row];
            record("PARTS_REQ",
                   {"1", partIndices_[row], codes.takeFirst(), index(materialIndices_[stocked_.of(part)]),
                    size(cutLength(part, job_.cutting)), size(cutWidth(part, job_.cutting)), quantity(part.quantity),
                    quantity(std::min(part.extra, ptxMostQuantity)), "0",
                    QByteArray::number(static_cast<int>(part.grain)), quantity(made_[row])},
                   part.label);
        }
        for (const int row : rows)
            writeLabel(row);
        for (const int row : rows)
            if (const LabelData& label = job_.parts[row].label; std::ranges::any_of(
                    ptxLabelFields("PARTS_UDI"), [&](const PtxLabelField& each) { return label.contains(each.key); }))
                record("PARTS_UDI", {"1", partIndices_[row]}, label);
    }

    void writeLabel(int row) {
        const Part& part = job_.parts[row];
        const auto finished = [&](const std::string& side, Length length) {
            const std::string text = labelText(part.label, "finished_" + side);
            return text.empty() ? size(length - labelLength(part.label, side + "_allowance")) : ptxText(text);
        };
        QByteArrayList fields{"1",
                              partIndices_[row],
                              ptxText(codeAndDescription(part).second),
                              "1",
                              finished("length", part.length),
                              finished("width", part.width),
                              ptxText(part.order)};
        for (const std::optional<Band>& band : part.banding)
            fields << (band ? bandLabel(*band) : QByteArray());
        // Without one of its own, a part has the barcode of Sheetwise's label.
        LabelData label = part.label;
        const std::string order = asciiText(part.order).toStdString();
        const bool plainOrder =
            !order.empty() && order == QString::fromStdString(part.order).simplified().toStdString();
        label.try_emplace("barcode", (plainOrder ? order + '-' : "") + std::to_string(row + 1));
        record("PARTS_INF", fields, label);
    }

    /// An empty field would mean no banding.
    QByteArray bandLabel(const Band& band) const {
        const QByteArray name = ptxText(band.name);
        return !name.isEmpty() ? name : band.thickness > 0 ? size(band.thickness) : "EDGE";
    }

    /// The code that the material came with, unless it has been renamed.
    static std::string keptMaterialCode(const Stock& stock) {
        const std::string code = labelText(stock.label, "material_code");
        const std::string description = labelText(stock.label, "material_description");
        const bool current =
            code == stock.material ||
            ptxMaterialName(code, description.empty() ? stock.material : description) == stock.material;
        return current ? code : std::string();
    }

    void nameMaterials() {
        std::vector<PtxCodes::Wish> wishes;
        QSet<QByteArray> kept;
        for (const Material& material : materials_) {
            const Stock& stock = job_.stock[material.stock];
            wishes.push_back({stock.material.empty() ? "MATERIAL" : stock.material, keptMaterialCode(stock)});
            // Two thicknesses may have come with one code, and a saw would take them for one material.
            const QByteArray code = asciiText(wishes.back().kept).left(ptxNameLetters).toUpper().replace(' ', '_');
            if (kept.contains(code))
                wishes.back().kept.clear();
            kept.insert(code);
        }
        QByteArrayList codes = PtxCodes::of(wishes);
        for (Material& material : materials_)
            material.code = codes.takeFirst();
    }

    /// Each square metre or foot.
    QByteArray price(const Stock& stock) const {
        const Length side = job_.units == Unit::Inch ? 12 * inch : metre;
        const double area = squareMetres(stock.length.value_or(0), stock.width) / squareMetres(side, side);
        return stock.cost ? QByteArray::number(*stock.cost / area, 'f', 4) : QByteArray();
    }

    void writeBoards() {
        limit(std::ssize(boards_), 5000, "BOARDS");
        std::map<int, std::int64_t> unused; // by stock row; its first record gets them
        for (const Board& board : boards_)
            unused.try_emplace(board.stock, job_.stock[board.stock].quantity.value_or(0)).first->second -= board.used;
        std::vector<PtxCodes::Wish> wishes;
        for (const Board& board : boards_) {
            const Stock& stock = job_.stock[board.stock];
            if (stock.name.empty())
                wishes.push_back({stock.material.empty() ? "BOARD" : stock.material, keptMaterialCode(stock)});
            else
                wishes.push_back({stock.name, labelText(stock.label, "code") == stock.name ? stock.name : ""});
        }
        const QByteArrayList codes = PtxCodes::of(wishes);
        for (int row = 0; row < std::ssize(boards_); ++row) {
            const Board& board = boards_[row];
            const Stock& stock = job_.stock[board.stock];
            const std::int64_t inStore =
                stock.quantity ? board.used + std::exchange(unused[board.stock], 0) : ptxMostQuantity;
            record("BOARDS",
                   {"1", index(row), codes[row], index(board.material), size(stock.length.value_or(0)),
                    size(stock.width), quantity(std::min<std::int64_t>(inStore, ptxMostQuantity)), quantity(board.used),
                    price(stock), "0", "", "", "", stock.offcut ? "1" : ""},
                   stock.label);
        }
    }

    void writeMaterials() {
        const Cutting& cutting = job_.cutting;
        const int phases = std::clamp(cutting.stages + 1, deepest_, ptxDeepestPhase);
        const bool turns =
            std::any_of(layouts_.begin(), layouts_.end(), [](const PtxLayout& each) { return each.turned; });
        for (int row = 0; row < std::ssize(materials_); ++row) {
            const Material& material = materials_[row];
            const Stock& stock = job_.stock[material.stock];
            QByteArrayList fields{"1",
                                  index(row),
                                  material.code,
                                  ptxText(stock.material, ptxNameLetters),
                                  stock.thickness > 0 ? size(stock.thickness) : "",
                                  quantity(book(stock)),
                                  size(cutting.kerf),
                                  size(cutting.kerf)};
            // An empty field would keep the saw's own setting, which the plan may leave no room for.
            for (const PtxTrimField& each : ptxTrimFields)
                fields << size(material.trims.*each.trim);
            fields << (cutting.stages > 0 ? QByteArray::number(phases) : "") << ""
                   << (turns                               ? "1"
                       : cutting.firstCut == FirstCut::Rip ? "0"
                                                           : "");
            record("MATERIALS", fields, stock.label);
        }
    }

    void writeNotes() {
        std::vector<std::string> notes;
        while (job_.label.contains("note" + std::to_string(notes.size() + 1)))
            notes.push_back(job_.label.at("note" + std::to_string(notes.size() + 1)));
        for (int row = 0; row < std::ssize(boards_); ++row) {
            const Trim& trim = boards_[row].trim;
            const PtxTrims& fixed = materials_[boards_[row].material].trims;
            const auto text = [&](Length length) { return size(length).toStdString(); };
            if (fixed.dependOnTurning() || fixed.onSheet(false) != trim)
                notes.push_back(
                    boardTrimNote(row + 1, {text(trim.left), text(trim.right), text(trim.bottom), text(trim.top)}));
        }
        for (int row = 0; row < std::ssize(notes); ++row)
            record("NOTES", {"1", index(row), ptxText(notes[row], 250)});
    }

    int book(const Stock& stock) const { return std::min(bookSize(job_.cutting, stock), ptxMostQuantity); }

    void writeOffcuts() {
        limit(std::ssize(offcuts_), 7500, "OFFCUTS");
        // The code of Sheetwise's own label, so that the saw's label too finds the offcut in the stock library.
        std::vector<PtxCodes::Wish> wishes(offcuts_.size());
        std::ranges::transform(offcuts_, wishes.begin(), [&](const Offcut& offcut) {
            return PtxCodes::Wish{offcutCode(materials_[offcut.material].key, offcut.size.length, offcut.size.width)};
        });
        const QByteArrayList codes = PtxCodes::of(wishes);
        for (int row = 0; row < std::ssize(offcuts_); ++row) {
            const Offcut& offcut = offcuts_[row];
            record("OFFCUTS", {"1", index(row), codes[row], index(offcut.material), size(offcut.size.length),
                               size(offcut.size.width), quantity(offcut.quantity)});
        }
    }

    void writePattern(std::size_t pattern) {
        const Sheet& sheet = plan_.sheets[pattern];
        const Stock& stock = job_.stock[sheet.stock];
        const PtxLayout& layout = layouts_[pattern];
        const QByteArray number = QByteArray::number(pattern + 1);
        limit(std::ssize(layouts_), 5000, "PATTERNS");
        limit(std::ssize(layout.cuts), 5000, "CUTS");
        record("PATTERNS",
               {"1", number, index(boardOfPattern_[pattern]), layout.turned ? "1" : "0", quantity(sheet.count),
                quantity(cyclesOf(job_, sheet)), quantity(std::min(book(stock), sheet.count))});
        for (int row = 0; row < std::ssize(layout.cuts); ++row) {
            const PtxCut& cut = layout.cuts[row];
            const QByteArray piece =
                cut.offcut      ? 'X' + index(offcutRow(boards_[boardOfPattern_[pattern]].material, *cut.offcut))
                : cut.part >= 0 ? partIndices_[cut.part]
                                : "0";
            const std::int64_t pieces = piece == "0" ? 0 : std::int64_t{sheet.count} * std::max(cut.repeat, 1);
            // With a sequence of 0 the saw chooses the order. A gap of next to nothing still takes a whole kerf.
            const Length step = machineStep(job_.units);
            record("CUTS", {"1", number, index(row), "0", QByteArray::number(cut.phase),
                            size(std::max(cut.size, -(job_.cutting.kerf / step * step))), quantity(cut.repeat), piece,
                            quantity(pieces)});
        }
    }

    const Job& job_;
    const Plan& plan_;
    std::vector<PtxLayout> layouts_;
    std::vector<int> boardOfPattern_;
    std::vector<std::int64_t> made_; ///< by the job's row
    std::map<int, QByteArray> partIndices_;
    std::vector<Material> materials_;
    Materials stocked_{job_.stock};
    std::map<MaterialKey, int> materialIndices_;
    std::vector<Board> boards_;
    std::map<std::pair<int, Length>, int> boardIndices_;
    std::vector<Offcut> offcuts_;
    std::map<std::pair<int, Rect>, int> offcutIndices_;
    int deepest_ = 1;
    bool respelled_ = false;
    PtxOutput out_;
};

} // namespace

void requireBeamSawJob(const Job& job) {
    if (job.cutting.style != CutStyle::Guillotine)
        throw std::runtime_error(
            PtxWriter::tr("A beam saw cuts from edge to edge, and this job has free cuts.").toStdString());
}

QStringList ptxVersions() {
    return {"1.14", "1", "1.08", "1.13", "1.17", "1.21"};
}

PtxOutput ptxOutput(const Job& job, const Plan& plan, const QString& shortName, const QString& version) {
    return PtxWriter(job, plan).write(shortName, version.isEmpty() ? ptxVersions().front() : version);
}

} // namespace sheetwise
