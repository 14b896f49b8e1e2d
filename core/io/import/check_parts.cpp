#include "core/io/import/board_names.h"
#include "core/io/import/cell_text.h"
#include "core/io/import/reading.h"
#include "core/io/wording.h"

#include <QCoreApplication>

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
        for (int column = 0; column < listing_.columns.count(); ++column)
            if (listing_.columns.all[column].aside == Heading::Aside::Area &&
                listing_.columns.all[column].role == Role::Ignore)
                checkArea(column);
        checkOtherThings();
        if (const int size = listing_.columns.of(Role::Size); size >= 0)
            checkThirdNumber(size);
        if (!listing_.columns.has(Role::Quantity))
            checkCountsInNames();
        checkBoardsLeftOver();
    }

private:
    Part& partAt(int row) const { return reading_.list.parts[reading_.list.outcomes[listing_.page][row].index]; }
    const TableCell& cellAt(int row, int column) const { return reading_.tableOf(listing_).rows[row].at(column); }

    QString ask(const QString& topic, int row, const QString& text, std::vector<Answer> answers, bool ofHeader = true) {
        return reading_.inquiry.ask(
            {.key = reading_.keyAt(topic, listing_.page, row),
             .text = text,
             .answers = std::move(answers),
             .page = listing_.page,
             .row = row,
             .memory = listing_.key.isEmpty() || !ofHeader ? QString() : listing_.key + u'-' + topic});
    }

    void checkArea(int column) {
        std::vector<int> off;
        int stated = 0;
        for (const int row : rows_) {
            const QString& text = cellAt(row, column).text;
            stated += !text.isEmpty();
            if (!text.isEmpty() && !areaFits(partAt(row), text, listing_.columns.all[column].unit == u'm'))
                off.push_back(row);
        }
        if (off.empty())
            return;
        const Part& part = partAt(off[0]);
        const QString doubt =
            tr("The area “%1” in %2 is not that of %3 × (%4)")
                .arg(cellAt(off[0], column).text.left(30), reading_.placeOf(listing_.page, off[0]),
                     QString::number(part.quantity), sizeTextWithUnit(part.length, part.width, reading_.list.units));
        // A few parts may be shaped. If many are off, so is our reading.
        if (3 * std::ssize(off) <= stated)
            reading_.inquiry.note(doubt + u'.');
        else
            ask("area", off[0], tr("%1, so are the unit and the columns right?").arg(doubt),
                {{"yes", tr("They Are Right")}});
    }

    /// A whole cabinet, or the "MDF sheet" that the parts are cut from.
    void checkOtherThings() {

        const auto block = [&](int row) { return isBlock(partAt(row)); };
        const auto sheet = [&](int row) {
            const QString& name = cellAt(row, listing_.columns.of(Role::Name)).text;
            const QString last = name.mid(name.lastIndexOf(u' ') + 1);
            return last.size() > 4 && last != name && words_.has("whole_sheet", last) && boardIn(name).clause;
        };
        const auto leaveUncut = [&](const auto& test) {
            for (const int row : rows_)
                partAt(row).quantity = test(row) ? 0 : partAt(row).quantity;
        };
        const Answer skip{"skip", tr("Do Not Cut Such Parts")};
        if (const auto first = std::ranges::find_if(rows_, block);
            first != rows_.end() && ask("thick", *first,
                                        tr("Is the part in %1 really %2 thick?")
                                            .arg(reading_.placeOf(listing_.page, *first),
                                                 lengthTextWithUnit(partAt(*first).thickness, reading_.list.units)),
                                        {{"yes", tr("It Is That Thick")}, skip}) == skip.word)
            leaveUncut(block);
        if (const auto first = std::ranges::find_if(rows_, sheet);
            first != rows_.end() && ask("sheet", *first,
                                        tr("Is %1 in %2 a part, or a sheet to cut from?")
                                            .arg(quotedExamples({QString::fromStdString(partAt(*first).name)}),
                                                 reading_.placeOf(listing_.page, *first)),
                                        {skip, {"part", tr("A Part")}}) == skip.word)
            leaveUncut(sheet);
    }

    /// In "2 x 720 x 560" the 2 is more likely a quantity than a thickness.
    void checkThirdNumber(int column) {
        constexpr int usualQuantity = 12;
        std::vector<std::pair<int, int>> counts; // of rows
        for (const int row : rows_) {
            const QStringList sides = isBlankCell(cellAt(row, listing_.columns.of(Role::Quantity)).text)
                                          ? splitSize(cellAt(row, column).text)
                                          : QStringList();
            if (sides.size() == 3)
                counts.emplace_back(row, bareNumber(*std::ranges::min_element(sides, {}, roughNumber)).toInt());
        }
        const auto uncounted = [&](const auto& count) { return count.second <= 0; };
        const auto few = std::ranges::count_if(counts, [&](const auto& count) { return count.second < usualQuantity; });
        if (counts.empty() || listing_.columns.all[column].sides.size() == 3 ||
            std::ranges::any_of(counts, uncounted) || 2 * few < std::ssize(counts))
            return;
        const int first = counts[0].first;
        const QString text = tr("Is the %1 in “%2” (%3) a quantity or a thickness?")
                                 .arg(QString::number(counts[0].second), cellAt(first, column).text.left(40),
                                      reading_.placeOf(listing_.page, first));
        if (ask("third", first, text,
                {{"quantity", roleLabel(Role::Quantity)}, {"thickness", roleLabel(Role::Thickness)}}) == u"thickness")
            return;
        for (const auto& [row, count] : counts) {
            partAt(row).quantity = count;
            if (cellAt(row, listing_.columns.of(Role::Thickness)).text.isEmpty())
                partAt(row).thickness = 0;
        }
    }

    /// "Side x2", "2x Side"
    void checkCountsInNames() {
        const auto countAt = [&](int row) { return countInText(cellAt(row, listing_.columns.of(Role::Name)).label()); };
        const auto first = std::ranges::find_if(rows_, [&](int row) { return countAt(row) > 1; });
        if (first == rows_.end())
            return;
        const QString text = tr("Does the name %1 in %2 give a quantity?")
                                 .arg(quotedExamples({QString::fromStdString(partAt(*first).name)}),
                                      reading_.placeOf(listing_.page, *first));
        if (ask("names", *first, text, {{"quantity", roleLabel(Role::Quantity)}, {"name", roleLabel(Role::Name)}}) ==
            u"quantity")
            for (const int row : rows_)
                partAt(row).quantity = std::max(countAt(row), 1);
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
        std::vector<std::pair<int, QString>> named;
        QStringList cells;
        for (const int row : rows_) {
            // Beside a material of its own, only a thickness in the name can tell more.
            const QString& name = cellAt(row, listing_.columns.of(Role::Name)).typed();
            if (!isBlankCell(cellAt(row, listing_.columns.of(Role::Material)).text) &&
                (partAt(row).thickness > 0 || !name.contains(u'(') || boardIn(name).thickness == 0))
                continue;
            if (const auto [board, column] = otherBoard(row); !board.isEmpty()) {
                named.emplace_back(row, board);
                cells << cellAt(row, column).typed();
            }
        }
        const auto likeFirst = [&](const auto& one) { return one.second == named[0].second; };
        if (named.empty() || (named.size() == reading_.list.parts.size() && std::ranges::all_of(named, likeFirst)))
            return;
        const int first = named[0].first;
        const QString text = tr("Does %1 name the board to cut from, as in %2?")
                                 .arg(quotedExamples(cells), reading_.placeOf(listing_.page, first));
        if (ask("boards", first, text, {{"material", roleLabel(Role::Material)}, {"remark", tr("Only a Remark")}},
                false) == u"material")
            for (const auto& [row, board] : named)
                partAt(row).material = board.toStdString();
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
