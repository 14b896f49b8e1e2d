#include "core/io/export/ptx_export.h"

#include "core/cutting/offcut_code.h"
#include "core/cutting/plan_cost.h"
#include "core/io/export/machine_text.h"
#include "core/io/export/part_barcode.h"
#include "core/io/export/ptx_check.h"
#include "core/io/export/ptx_contents.h"
#include "core/io/export/ptx_text.h"
#include "core/io/ptx/ptx_labels.h"
#include "core/io/wording.h"
#include "core/model/text.h"

#include <QCoreApplication>

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

constexpr qsizetype ptxTitleLetters = 25;
constexpr qsizetype ptxNameLetters = 50;

class PtxWriter {
    Q_DECLARE_TR_FUNCTIONS(PtxWriter)

public:
    explicit PtxWriter(const Batch& batch) : batch_(batch), job_(batch.job()), plan_(batch.plan()), contents_(batch) {}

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
        for (std::size_t pattern = 0; pattern < contents_.layouts.size(); ++pattern)
            writePattern(pattern);
        if (respelled_)
            contents_.warn(
                tr("A saw's file holds only ASCII, so some codes or label data are spelled anew. Check that the saw "
                   "still knows them."));
        checkPtx(bytes_, job_, plan_);
        return {bytes_, std::move(contents_.warnings)};
    }

private:
    using Material = PtxContents::Material;
    using Board = PtxContents::Board;
    using Offcut = PtxContents::Offcut;

    static void limit(std::int64_t count, std::int64_t most, const char* what) {
        if (count > most)
            //: %1 is a name from the format, such as CUTS
            refusePtx(tr("The plan is too large for a PTX file, where %1 is limited to %L2.").arg(what).arg(most));
    }

    void record(const char* name, const QByteArrayList& fields, const LabelData& label = {}) {
        bytes_ += ptxLine(name, fields, label);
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
            refusePtx(tr("A PTX file can't hold a size of %1.")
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
        limit(std::ssize(contents_.parts), 9999, "PARTS_REQ");
        std::vector<PtxCodes::Wish> wishes;
        for (const auto& [key, cut] : contents_.parts) {
            const Part& part = job_.parts[cut.row];
            partIndices_[key] = index(std::ssize(wishes));
            wishes.push_back({asciiText(part.name).isEmpty() ? "PART" + std::to_string(cut.row + 1) : part.name,
                              codeAndDescription(part).first});
        }
        QByteArrayList codes = PtxCodes::of(wishes);
        const std::vector<int> planned = madeCopies(job_, batch_.whole().sheets);
        for (const auto& [key, cut] : contents_.parts) {
            const Part& part = job_.parts[cut.row];
            const int extra = part.extra * part.piecesEach();
            // A saw that is asked for more than its patterns give would report the rest as missing.
            const bool all = cut.made == planned[cut.row] && cut.made <= part.pieces() + extra;
            record("PARTS_REQ",
                   {"1", partIndices_[key], codes.takeFirst(), index(cut.material), size(cutLength(part, job_.cutting)),
                    size(cutWidth(part, job_.cutting)), quantity(all ? part.pieces() : cut.made),
                    quantity(all ? std::min(extra, ptxMostQuantity) : 0), "0",
                    QByteArray::number(static_cast<int>(part.grain)), quantity(cut.made)},
                   part.label);
        }
        for (const auto& [key, cut] : contents_.parts)
            writeLabel(cut, partIndices_[key]);
        for (const auto& [key, cut] : contents_.parts)
            if (const LabelData& label = job_.parts[cut.row].label; std::ranges::any_of(
                    ptxLabelFields("PARTS_UDI"), [&](const PtxLabelField& each) { return label.contains(each.key); }))
                record("PARTS_UDI", {"1", partIndices_[key]}, label);
    }

    /// The format has no fields for what is done after the saw, so the description tells.
    std::string descriptionOf(const PtxContents::CutPart& cut) const {
        const Part& part = job_.parts[cut.row];
        const auto text = [this](Length length) { return decimalText(length, machineUnit(job_.units)); };
        std::string description = codeAndDescription(part).second;
        if (part.piecesEach() > 1)
            description += fillIn(" (%1 pieces make %2 x %3)",
                                  {std::to_string(part.piecesEach()), text(part.length), text(part.width)});
        if (cut.planed)
            description += fillIn(" (plane to %1)", {text(part.thickness)});
        return description;
    }

    void writeLabel(const PtxContents::CutPart& cut, const QByteArray& partIndex) {
        const Part& part = job_.parts[cut.row];
        const auto finished = [&](const std::string& side, Length length) {
            const std::string text = labelText(part.label, "finished_" + side);
            return text.empty() ? size(length - labelLength(part.label, side + "_allowance")) : ptxText(text);
        };
        // A stave is neither trimmed nor banded until it is glued up.
        const bool whole = part.piecesEach() == 1;
        QByteArrayList fields{"1",
                              partIndex,
                              ptxText(descriptionOf(cut)),
                              "1",
                              whole ? finished("length", part.length) : size(cutLength(part, job_.cutting)),
                              whole ? finished("width", part.width) : size(cutWidth(part, job_.cutting)),
                              ptxText(part.order)};
        for (const std::optional<Band>& band : part.banding)
            fields << (band && whole ? bandLabel(*band) : QByteArray());
        LabelData label = part.label;
        label.try_emplace("barcode", barcodeTexts(job_, cut.row).front().toStdString());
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
        for (const Material& material : contents_.materials) {
            const Stock& stock = job_.stock[material.stock];
            wishes.push_back({stock.material.empty() ? "MATERIAL" : stock.material, keptMaterialCode(stock)});
            // Two thicknesses may have come with one code, and a saw would take them for one material.
            const QByteArray code = asciiText(wishes.back().kept).left(ptxNameLetters).toUpper().replace(' ', '_');
            if (kept.contains(code))
                wishes.back().kept.clear();
            kept.insert(code);
        }
        materialCodes_ = PtxCodes::of(wishes);
    }

    /// Each square metre or foot.
    QByteArray price(const Stock& stock) const {
        const Length side = job_.units == Unit::Inch ? 12 * inch : metre;
        const double area = squareMetres(stock.length.value_or(0), stock.width) / squareMetres(side, side);
        return stock.cost ? QByteArray::number(*stock.cost / area, 'f', 4) : QByteArray();
    }

    void writeBoards() {
        limit(std::ssize(contents_.boards), 5000, "BOARDS");
        std::map<int, std::int64_t> unused; // by stock row; its first record gets them
        for (const Board& board : contents_.boards)
            unused.try_emplace(board.stock, job_.stock[board.stock].quantity.value_or(0)).first->second -= board.used;
        for (const Sheet& sheet : batch_.whole().sheets)
            if (unused.contains(sheet.stock) && !batch_.selection().withCut)
                unused[sheet.stock] -= sheet.done;
        std::vector<PtxCodes::Wish> wishes;
        for (const Board& board : contents_.boards) {
            const Stock& stock = job_.stock[board.stock];
            if (stock.name.empty())
                wishes.push_back({stock.material.empty() ? "BOARD" : stock.material, keptMaterialCode(stock)});
            else
                wishes.push_back({stock.name, labelText(stock.label, "code") == stock.name ? stock.name : ""});
        }
        const QByteArrayList codes = PtxCodes::of(wishes);
        for (int row = 0; row < std::ssize(contents_.boards); ++row) {
            const Board& board = contents_.boards[row];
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
        const int phases = std::clamp(cutting.stages + 1, contents_.deepest, ptxDeepestPhase);
        const bool turns = std::any_of(contents_.layouts.begin(), contents_.layouts.end(),
                                       [](const PtxLayout& each) { return each.turned; });
        for (int row = 0; row < std::ssize(contents_.materials); ++row) {
            const Material& material = contents_.materials[row];
            const Stock& stock = job_.stock[material.stock];
            QByteArrayList fields{"1",
                                  index(row),
                                  materialCodes_[row],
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
        for (int row = 0; row < std::ssize(contents_.boards); ++row) {
            const Trim& trim = contents_.boards[row].trim;
            const PtxTrims& fixed = contents_.materials[contents_.boards[row].material].trims;
            const auto text = [&](Length length) { return size(length).toStdString(); };
            if (fixed.dependOnTurning() || fixed.onSheet(false) != trim)
                notes.push_back(
                    boardTrimNote(row + 1, {text(trim.left), text(trim.right), text(trim.bottom), text(trim.top)}));
        }
        for (const QString& remark : batch_.remarks())
            notes.push_back(std::string(ptxPassingNote) + withoutDirectionMarks(remark).toStdString());
        for (int pattern = 0; pattern < std::ssize(plan_.sheets); ++pattern)
            if (const int number = plan_.sheets[pattern].number; number != pattern + 1)
                notes.push_back(ptxPassingNote + fillIn("Pattern %1 is pattern %2 on paper",
                                                        {std::to_string(pattern + 1), std::to_string(number)}));
        for (int row = 0; row < std::ssize(notes); ++row)
            record("NOTES", {"1", index(row), ptxText(notes[row], 250)});
    }

    int book(const Stock& stock) const { return std::min(bookSize(job_.cutting, stock), ptxMostQuantity); }

    void writeOffcuts() {
        limit(std::ssize(contents_.offcuts), 7500, "OFFCUTS");
        // The code of Sheetwise's own label, so that the saw's label too finds the offcut in the stock library.
        std::vector<PtxCodes::Wish> wishes(contents_.offcuts.size());
        std::ranges::transform(contents_.offcuts, wishes.begin(), [&](const Offcut& offcut) {
            return PtxCodes::Wish{
                offcutCode(contents_.materials[offcut.material].key, offcut.size.length, offcut.size.width)};
        });
        const QByteArrayList codes = PtxCodes::of(wishes);
        for (int row = 0; row < std::ssize(contents_.offcuts); ++row) {
            const Offcut& offcut = contents_.offcuts[row];
            record("OFFCUTS", {"1", index(row), codes[row], index(offcut.material), size(offcut.size.length),
                               size(offcut.size.width), quantity(offcut.quantity)});
        }
    }

    void writePattern(std::size_t pattern) {
        const Sheet& sheet = plan_.sheets[pattern];
        const Stock& stock = job_.stock[sheet.stock];
        const PtxLayout& layout = contents_.layouts[pattern];
        const QByteArray number = QByteArray::number(pattern + 1);
        const QByteArray comment =
            std::cmp_equal(sheet.number, pattern + 1) ? "" : "Pattern " + QByteArray::number(sheet.number);
        limit(std::ssize(contents_.layouts), 5000, "PATTERNS");
        limit(std::ssize(layout.cuts), 5000, "CUTS");
        record("PATTERNS",
               {"1", number, index(contents_.boardOfPattern[pattern]), layout.turned ? "1" : "0", quantity(sheet.count),
                quantity(cyclesOf(job_, sheet)), quantity(std::min(book(stock), sheet.count))});
        for (int row = 0; row < std::ssize(layout.cuts); ++row) {
            const PtxCut& cut = layout.cuts[row];
            const QByteArray piece = cut.offcut      ? 'X' + index(contents_.offcutIndex(pattern, *cut.offcut))
                                     : cut.part >= 0 ? partIndices_[{cut.part, stock.thickness}]
                                                     : "0";
            const std::int64_t pieces = piece == "0" ? 0 : std::int64_t{sheet.count} * std::max(cut.repeat, 1);
            // With a sequence of 0 the saw chooses the order. A gap of next to nothing still takes a whole kerf.
            const Length step = machineStep(job_.units);
            record("CUTS", {"1", number, index(row), "0", QByteArray::number(cut.phase),
                            size(std::max(cut.size, -(job_.cutting.kerf / step * step))), quantity(cut.repeat), piece,
                            quantity(pieces), row == 0 ? comment : QByteArray()});
        }
    }

    const Batch& batch_;
    const Job& job_;
    const Plan& plan_;
    PtxContents contents_;
    std::map<PtxContents::PartKey, QByteArray> partIndices_;
    QByteArrayList materialCodes_;
    bool respelled_ = false;
    QByteArray bytes_;
};

} // namespace

void requireBeamSawJob(const Job& job) {
    if (job.cutting.style != CutStyle::Guillotine)
        refusePtx(PtxWriter::tr("A beam saw cuts from edge to edge, and this job has free cuts."));
}

QStringList ptxVersions() {
    return {"1.14", "1", "1.08", "1.13", "1.17", "1.21"};
}

PtxOutput ptxOutput(const Batch& batch, const QString& shortName, const QString& version) {
    requireBeamSawJob(batch.job());
    batch.requireSheets();
    return PtxWriter(batch).write(shortName, version.isEmpty() ? ptxVersions().front() : version);
}

} // namespace sheetwise
