#include "core/io/file_access.h"
#include "core/io/import/bar_text.h"
#include "core/io/import/board_names.h"
#include "core/io/import/cell_text.h"
#include "core/io/import/reading.h"
#include "core/io/wording.h"

#include <algorithm>

namespace sheetwise {
namespace {

class PartCheck {
    Q_DECLARE_TR_FUNCTIONS(PartCheck)

public:
    PartCheck(Reading& reading, const Listing& listing) : reading_(reading), listing_(listing) {
        for (int row = listing.rows.first; row < listing.rows.end; ++row)
            if (reading.list.outcomes[listing.page][row].kind == RowOutcome::Kind::Part)
                rows_.push_back(row);
    }

    void check() {
        fillMaterialsDown();
        for (int column = 0; column < listing_.columns.count(); ++column)
            if (listing_.columns.all[column].aside == Heading::Aside::Area &&
                listing_.columns.all[column].role == Role::Ignore)
                checkArea(column);
        checkOtherThings();
        checkThirdNumber();
        checkCountsInNames();
        checkBoardsLeftOver();
    }

private:
    Part& partAt(int row) const { return reading_.list.parts[reading_.list.outcomes[listing_.page][row].index]; }
    const TableCell& cellAt(int row, int column) const { return reading_.tableOf(listing_).rows[row].at(column); }
    const TableCell& cellAt(int row, Role role) const { return cellAt(row, listing_.columns.of(role)); }
    QString placeOf(int row) const { return reading_.placeOf(listing_.page, row); }
    QString nameAt(int row) const { return quotedExamples({cellAt(row, Role::Name).label()}); }

    std::vector<int> rowsWhere(const std::function<bool(int)>& test) const {
        std::vector<int> rows;
        std::ranges::copy_if(rows_, std::back_inserter(rows), test);
        return rows;
    }

    /// Asks about the first of the rows. True for the first of the answers.
    bool confirm(const std::vector<int>& rows, const QString& topic, const QString& text,
                 const std::vector<Answer>& answers) {
        return reading_.ask(listing_, rows[0], topic, text, answers,
                            topic == u"boards" ? Reading::Rows : Reading::Header) == answers[0].word;
    }

    /// People write a material once, and leave the cells below it empty. Lines of text have no cells to leave empty.
    void fillMaterialsDown() {
        const bool cells = listing_.columns.has(Role::Material) && reading_.tableOf(listing_).rows[0].line > 0;
        for (std::size_t i = 1; i < rows_.size(); ++i) {
            std::string& own = partAt(rows_[i]).material;
            const QString above = QString::fromStdString(partAt(rows_[i - 1]).material);
            const auto meansAbove = [&] {
                const QString text = tr("Does an empty material, as in %1, mean the one above it, “%2”?")
                                         .arg(placeOf(rows_[i]), excerpt(above));
                const std::vector<Answer> answers{{"above", tr("The One Above")}, {"none", tr("No Material")}};
                return reading_.inquiry.ask({"blank-material", text, answers, listing_.page, rows_[i]}) == u"above";
            };
            if (own.empty() ? cells && !above.isEmpty() && meansAbove()
                            : own.size() < 16 && isDitto(QString::fromStdString(own)))
                own = above.toStdString();
        }
    }

    void checkArea(int column) {
        const std::vector<int> stated =
            rowsWhere([&](int row) { return !cellAt(row, column).text.isEmpty() && !partAt(row).isBar(); });
        const std::vector<int> off = rowsWhere([&](int row) {
            return !areaFits(partAt(row), cellAt(row, column).text, listing_.columns.all[column].unit == u'm');
        });
        if (off.empty())
            return;
        const Part& part = partAt(off[0]);
        const QString doubt =
            tr("The area “%1” in %2 is not that of %3 × (%4)")
                .arg(cellAt(off[0], column).text.left(30), placeOf(off[0]), QString::number(part.quantity),
                     sizeTextWithUnit(part.length, part.width, reading_.list.units));
        // A few parts may be shaped. If many are off, so is our reading.
        if (3 * off.size() <= stated.size())
            reading_.inquiry.note(doubt + u'.');
        else
            confirm(off, "area", tr("%1, so are the unit and the columns right?").arg(doubt),
                    {{"yes", tr("They Are Right")}});
    }

    /// A whole cabinet, or the "MDF sheet" that the parts are cut from.
    void checkOtherThings() {
        const std::vector<int> blocks = rowsWhere([&](int row) { return isBlock(partAt(row)); });
        const std::vector<int> sheets = rowsWhere([&](int row) {
            const QString& name = cellAt(row, Role::Name).text;
            const QString last = name.mid(name.lastIndexOf(u' ') + 1);
            return last.size() > 4 && last != name && words_.has("whole_sheet", last) && boardIn(name).clause;
        });
        const Answer skip{"skip", tr("Do Not Cut Such Parts")};
        if (!blocks.empty() &&
            !confirm(blocks, "thick",
                     tr("Is the part in %1 really %2 thick?")
                         .arg(placeOf(blocks[0]), lengthTextWithUnit(partAt(blocks[0]).thickness, reading_.list.units)),
                     {{"yes", tr("It Is That Thick")}, skip}))
            for (const int row : blocks)
                partAt(row).quantity = 0;
        if (!sheets.empty() &&
            confirm(sheets, "sheet",
                    tr("Is %1 in %2 a part, or a sheet to cut from?").arg(nameAt(sheets[0]), placeOf(sheets[0])),
                    {skip, {"part", tr("A Part")}}))
            for (const int row : sheets)
                partAt(row).quantity = 0;
    }

    /// In "2 x 720 x 560" the 2 is more likely a quantity than a thickness.
    void checkThirdNumber() {
        constexpr int usualQuantity = 12;
        const auto sidesAt = [&](int row) { return splitSize(cellAt(row, Role::Size).text); };
        const auto least = [&](int row) { return bareNumber(std::ranges::min(sidesAt(row), {}, roughNumber)).toInt(); };
        const std::vector<int> rows = rowsWhere([&](int row) {
            return sidesAt(row).size() == 3 && isBlankCell(cellAt(row, Role::Quantity).text) && !partAt(row).isBar();
        });
        if (rows.empty() || listing_.columns.all[listing_.columns.of(Role::Size)].sides.size() == 3 ||
            least(std::ranges::min(rows, {}, least)) <= 0 ||
            2 * std::ranges::count_if(rows, [&](int row) { return least(row) < usualQuantity; }) < std::ssize(rows))
            return;
        const QString text =
            tr("Is the %1 in “%2” (%3) a quantity or a thickness?")
                .arg(QString::number(least(rows[0])), cellAt(rows[0], Role::Size).text.left(40), placeOf(rows[0]));
        if (!confirm(rows, "third", text,
                     {{"quantity", roleLabel(Role::Quantity)}, {"thickness", roleLabel(Role::Thickness)}}))
            return;
        for (const int row : rows) {
            partAt(row).quantity = least(row);
            partAt(row).thickness = cellAt(row, Role::Thickness).text.isEmpty() ? 0 : partAt(row).thickness;
        }
    }

    /// "Side x2", "2x Side"
    void checkCountsInNames() {
        const auto countAt = [&](int row) { return countInText(cellAt(row, Role::Name).label()); };
        const std::vector<int> rows =
            rowsWhere([&](int row) { return cellAt(row, Role::Quantity).text.isEmpty() && countAt(row) > 1; });
        if (!rows.empty() &&
            confirm(rows, "names", tr("Does the name %1 in %2 give a quantity?").arg(nameAt(rows[0]), placeOf(rows[0])),
                    {{"quantity", roleLabel(Role::Quantity)}, {"name", roleLabel(Role::Name)}}))
            for (const int row : rows)
                partAt(row).quantity = timesOver(partAt(row).quantity, countAt(row));
    }

    /// The board that a part's name or a remark names, if that is not the board that the part was given.
    std::pair<QString, int> otherBoard(int row) {
        const Columns& columns = listing_.columns;
        const QStringList given = plainWords(QString::fromStdString(partAt(row).material));
        const auto isGiven = [&](const QString& word) {
            return std::ranges::any_of(given, [&](const QString& own) {
                return own == word || (!word[0].isDigit() && (own.startsWith(word) || word.startsWith(own)));
            });
        };
        for (int column = 0; column < columns.count(); ++column) {
            const ListColumn& heading = columns.all[column];
            const TableCell& cell = cellAt(row, column);
            const bool name = heading.role == Role::Name;
            if (!(name || heading.role == Role::Ignore || cell.typed() != cell.text) || heading.asked ||
                isBandingRole(heading.named) || looksLikeNumber(cell.typed()) || cell.text.isEmpty())
                continue;
            if (!boards_.contains(cell.typed()))
                boards_[cell.typed()] = boardIn(cell.typed());
            const BoardName& board = boards_[cell.typed()];
            const bool measured = board.thickness > 0 && board.alone && partAt(row).thickness == 0;
            if ((name ? board.named || measured : board.named && (board.alone || board.thickness > 0)) &&
                !std::ranges::all_of(plainWords(board.text), isGiven) && !words_.hints("band", heading.title))
                return {board.named || !columns.has(Role::Material)
                            ? board.text
                            : (QString::fromStdString(partAt(row).material) + u' ' + board.text).trimmed(),
                        column};
        }
        return {};
    }

    /// "Floor (hardboard 5 mm)" must not be cut from the plywood of the other parts.
    void checkBoardsLeftOver() {
        std::vector<int> rows;
        QStringList boards;
        QStringList cells;
        for (const int row : rows_) {
            // Beside a material of its own, only a thickness in the name can tell more.
            const QString& name = cellAt(row, Role::Name).typed();
            if (!isBlankCell(cellAt(row, Role::Material).text) &&
                (partAt(row).thickness > 0 || !name.contains(u'(') || boardIn(name).thickness == 0))
                continue;
            if (const auto [board, column] = otherBoard(row); !board.isEmpty()) {
                rows.push_back(row);
                boards << board;
                cells << cellAt(row, column).typed();
            }
        }
        if (rows.empty() || boards.count(boards[0]) == std::ssize(reading_.list.parts))
            return;
        const QString text =
            tr("Does %1 name the board to cut from, as in %2?").arg(quotedExamples(cells), placeOf(rows[0]));
        if (!confirm(rows, "boards", text, {{"material", roleLabel(Role::Material)}, {"remark", tr("Only a Remark")}}))
            return;
        for (const int row : rows) {
            const QString old =
                QString::fromStdString(std::exchange(partAt(row).material, boards.takeFirst().toStdString()));
            addSection(partAt(row).material, partAt(row).isBar() ? sectionInText(old) : QString());
        }
    }

    const Vocabulary& words_ = Vocabulary::instance();
    QHash<QString, BoardName> boards_; ///< by the text of a cell
    Reading& reading_;
    const Listing& listing_;
    std::vector<int> rows_; ///< that hold parts
};

} // namespace

void checkParts(Reading& reading) {
    for (const Listing* listing : reading.usedListings())
        if (listing->use == Listing::Use::Parts && !listing->columns.ours)
            PartCheck(reading, *listing).check();
}

} // namespace sheetwise
