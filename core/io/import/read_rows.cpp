#include "core/io/file_access.h"
#include "core/io/import/cell_text.h"
#include "core/io/import/number_habits.h"
#include "core/io/import/title_materials.h"
#include "core/io/import/totals_check.h"
#include "core/model/job_faults.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace sheetwise {
namespace {

/// Goes down one table, and tells parts from all else that lists hold.
class ListingReader {
    Q_DECLARE_TR_FUNCTIONS(ListingReader)

public:
    ListingReader(Reading& reading, Listing& listing, const NumberHabits& habits, TitleMaterials& titles,
                  TotalsCheck& totals)
        : reading_(reading), list_(reading.list), listing_(listing), table_(reading.tableOf(listing)), titles_(titles),
          totals_(totals), reader_(listing.columns, habits, reading.inquiry) {}

    void read() {
        const auto items = [&] {
            return static_cast<int>(listing_.use == Listing::Use::Stock ? list_.stock.size() : list_.parts.size());
        };
        listing_.items.first = items();
        findUsualWidth();
        totals_.beginTable();
        for (int row = listing_.rows.first; row < listing_.rows.end; ++row) {
            if (row % 256 == 0)
                reading_.progress(static_cast<double>(row) / static_cast<double>(table_.rows.size()));
            RowOutcome& outcome = list_.outcomes[listing_.page][row];
            try {
                outcome = outcomeOf(row);
            } catch (const RowFault& fault) {
                outcome = {RowOutcome::Kind::Faulty, -1, fault.reason};
                totals_.giveUp();
            }
        }
        listing_.items.end = items();
        if (listing_.use == Listing::Use::Stock && !reader_.has(Role::Quantity) && !listing_.items.empty())
            settleStockCount();
    }

private:
    static RowOutcome skipped(const QString& reason) { return {RowOutcome::Kind::Skipped, -1, reason}; }
    const QString& textOf(const TableRow& row, Role role) const { return reader_.cell(row, role).text; }

    static bool holdsOtherSeparators(const QString& text) {
        static const QRegularExpression separators("[;,|\t]");
        const QStringList cells = text.left(1000).split(separators);
        return std::ranges::count_if(cells, looksLikeNumber) >= 2;
    }

    void findUsualWidth() {
        std::map<int, int> rowsOfWidth;
        for (int row = listing_.rows.first; row < listing_.rows.end; ++row)
            if (table_.rows[row].cells.size() > 1)
                ++rowsOfWidth[table_.rows[row].width];
        const auto most = std::ranges::max_element(rowsOfWidth, {}, [](const auto& width) { return width.second; });
        usualWidth_ = most == rowsOfWidth.end() ? 0 : most->first;
    }

    /// What stands where the sizes should.
    struct SizeCells {
        int sides = 0;
        int zeros = 0;
        bool digits = false; ///< or a date, or an error
        bool words = false;
    };

    SizeCells sizeCells(const TableRow& row) const {
        SizeCells found;
        for (const Role role : {Role::Length, Role::Width, Role::Size, Role::Section}) {
            const TableCell& cell = reader_.cell(row, role);
            if (isBlankCell(cell.text))
                continue;
            const QString text =
                role == Role::Length && row.isComment() && &cell == &row.at(0) ? uncommented(cell.text) : cell.text;
            const bool several = role == Role::Size || role == Role::Section;
            const int sides = several ? (splitSize(text).isEmpty() ? 0
                                         : role == Role::Size      ? 2
                                                                   : 1)
                                      : looksLikeNumber(text);
            found.sides += sides;
            found.zeros += std::ranges::none_of(text, [](QChar c) { return c.isNumber() && c != u'0'; }) ? sides : 0;
            found.words = true;
            found.digits = found.digits || cell.kind >= TableCell::Kind::Date || text.startsWith(u'#') ||
                           std::ranges::any_of(text, [](QChar c) { return c.isNumber(); });
        }
        return found;
    }

    static QString uncommented(const QString& text) {
        static const QRegularExpression marks(R"(^[#/\s]+)");
        return QString(text).remove(marks);
    }

    RowOutcome outcomeOf(int index) {
        const TableRow& row = table_.rows[index];
        if (const auto chosen = reading_.choices.rows.find({listing_.page, index});
            chosen != reading_.choices.rows.end()) {
            totals_.giveUp();
            return chosen->second ? chosenItem(index, row) : skipped(tr("you chose so"));
        }
        if (listing_.header.contains(index))
            return {RowOutcome::Kind::Header};
        if (index < listing_.header.first || (row.form == TableRow::Form::Prose && !saysTotal(row, false))) {
            titles_.addTitles(listing_.page, index);
            return skipped(index < listing_.header.first ? tr("above the header")
                                                         : tr("no sizes: %1").arg(excerpt(row.at(0).text)));
        }
        if (isStruck(row) && leavesStruckOut(index)) {
            totals_.giveUp();
            return skipped(tr("struck through"));
        }
        const SizeCells size = sizeCells(row);
        if (row.isComment() && !listing_.columns.ours)
            return comment(index, size.sides >= 2);
        const QString& type = textOf(row, Role::Type);
        if (const bool bought = isHardware(row, size); bought || Vocabulary::instance().has("not_a_part", type)) {
            totals_.giveUp();
            return skipped(tr("not cut from sheets: %1").arg(excerpt(bought ? textOf(row, Role::Name) : type)));
        }
        if (size.sides < 2 || size.zeros == size.sides)
            if (std::optional<RowOutcome> other = otherThanSizes(index, size))
                return *other;
        return item(index, row);
    }

    /// "Hinges" without a size and "Screws" of 4 x 30 are bought. A "Hinge rail" is cut.
    bool isHardware(const TableRow& row, const SizeCells& size) const {
        const auto slight = [&](Role role) {
            const QString& text = textOf(row, role);
            const QStringList sides = role == Role::Size ? splitSize(text) : QStringList{text};
            return sides.size() < 3 && std::ranges::any_of(sides, [](const QString& side) {
                       return side.size() < 7 && roughNumber(side).value_or(10) < 10;
                   });
        };
        return (size.sides < 2 || slight(Role::Size) || slight(Role::Width)) && row.cells.size() > 1 &&
               namesHardware(textOf(row, Role::Name));
    }

    /// Whatever else the row looks like.
    RowOutcome chosenItem(int index, TableRow row) {
        if (row.isComment() && listing_.columns.all[0].role != Role::Name)
            row.cells[0].text = uncommented(row.cells[0].text);
        return listing_.use == Listing::Use::Stock ? addStock(reader_.stock(row)) : addPart(index, reader_.part(row));
    }

    RowOutcome item(int index, const TableRow& row) {
        if (reader_.flag(row, Role::Enabled) == false) {
            totals_.giveUp();
            return skipped(tr("switched off"));
        }
        checkWidth(row);
        if (row.hidden && !std::exchange(sawHidden_, true))
            reading_.inquiry.note(
                tr("Hidden rows are read too, the first being %1.").arg(reading_.placeOf(listing_.page, index)));
        const bool saysStock = Vocabulary::instance().has("stock", textOf(row, Role::Type));
        if (listing_.use == Listing::Use::Parts && !saysStock) {
            Part part = reader_.part(row);
            return totals_.isTotal(listing_, index, part) ? skipped(tr("a total")) : addPart(index, std::move(part));
        }
        if (!list_.stock.empty() && !listing_.columns.ours && saysTotal(row, true))
            return skipped(tr("a total"));
        if (listing_.use == Listing::Use::Stock)
            return addStock(reader_.stock(row));
        Columns columns = listing_.columns;
        for (ListColumn& column : columns.all)
            column.role = roleFits(column.role, ListKind::Stock) ? column.role : Role::Ignore;
        return addStock(RowReader(columns, reader_.habits(), reading_.inquiry).stock(row));
    }

    bool isStruck(const TableRow& row) const {
        for (int column = 0; column < listing_.columns.count(); ++column)
            if (row.at(column).struck && listing_.columns.all[column].role != Role::Ignore)
                return row.numbers() > 0;
        return false;
    }

    /// A row is struck through when it is cancelled, but also when it is merely ticked off.
    bool leavesStruckOut(int index) {
        if (struckAnswer_.isEmpty())
            struckAnswer_ =
                reading_.inquiry.ask({.key = reading_.keyAt("struck", listing_.page, index),
                                      .text = tr("Do rows that are struck through, such as %1 (%2), still count?")
                                                  .arg(quotedExamples({table_.rows[index].texts().join(u' ')}),
                                                       reading_.placeOf(listing_.page, index)),
                                      .answers = {{"skip", tr("Leave Them Out")}, {"read", tr("Read Them")}},
                                      .page = listing_.page,
                                      .row = index});
        return struckAnswer_ == u"skip";
    }

    /// A full row after a # may be switched off, or be a part named #A1.
    RowOutcome comment(int index, bool full) {
        const TableRow& row = table_.rows[index];
        if (!full) {
            if (Vocabulary::instance().hints("materials", titleOfRow(row)))
                titles_.addTitles(listing_.page, index);
            return skipped(tr("a comment"));
        }
        if (commentsAnswer_.isEmpty())
            commentsAnswer_ = reading_.inquiry.ask(
                {.key = reading_.keyAt("comments", listing_.page, index),
                 .text = tr("Are rows such as %1 (%2) parts, or comments?")
                             .arg(quotedExamples({row.texts().join(u' ')}), reading_.placeOf(listing_.page, index)),
                 .answers = {{"parts", tr("Parts")}, {"comments", tr("Comments")}},
                 .page = listing_.page,
                 .row = index,
                 .memory = listing_.key.isEmpty() ? QString() : listing_.key + "-comments"});
        if (commentsAnswer_ == u"comments")
            return skipped(tr("a comment"));
        TableRow plain = row;
        if (listing_.columns.all[0].role != Role::Name)
            plain.cells[0].text = uncommented(plain.cells[0].text);
        return item(index, plain);
    }

    bool repeatsHeader(const QStringList& texts) const {
        for (int row = listing_.header.first; row < listing_.header.end; ++row)
            if (table_.rows[row].texts().join(u'\n').compare(texts.join(u'\n'), Qt::CaseInsensitive) == 0)
                return true;
        return false;
    }

    std::optional<RowOutcome> otherThanSizes(int index, const SizeCells& size) {
        const TableRow& row = table_.rows[index];
        const QStringList texts = row.texts();
        if (repeatsHeader(texts))
            return skipped(tr("the header again"));
        if (saysTotal(row, size.sides > 0)) {
            totals_.check(listing_, index);
            return skipped(tr("a total"));
        }
        const bool alone = texts.size() == 1 && size.sides == 0;
        if (alone && !table_.separator.isNull() && table_.separator != u'|' && holdsOtherSeparators(texts[0]))
            throw RowFault{tr("the row has another separator than the rest")};
        const bool unfilled = size.sides > 0 && size.zeros == size.sides;
        const bool title = alone && reader_.cell(row, Role::Length).kind < TableCell::Kind::Date &&
                           !isSpreadsheetError(texts[0]) &&
                           (texts[0].front().isLetter() || textOf(row, Role::Size).isEmpty() ||
                            Vocabulary::instance().hints("materials", texts[0]));
        const bool field = size.sides == 0 && texts[0].endsWith(u':') && row.numbers() < 2;
        if (size.digits && !unfilled && !title && !field)
            return {};

        const QString& name = textOf(row, Role::Name);
        const QString& quantity = textOf(row, Role::Quantity);
        const bool counted = !field && !isBlankCell(quantity) && roughNumber(quantity) != 0.0;
        const bool named = !name.isEmpty() && !looksLikeNumber(name);
        const bool wanted = named || (!reader_.has(Role::Name) && texts.size() > 2 && !unfilled);
        if (!alone && !field && titleOfRow(row).isEmpty() && wanted && (counted || (size.words && !unfilled)) &&
            !headsGroup(index) && reader_.flag(row, Role::Enabled) != false)
            throw RowFault{tr("“%1” has no size").arg(excerpt(named ? name : texts.join(u' ')))};
        if (unfilled)
            return skipped(tr("only zeros"));
        if (!counted || !titleOfRow(row).isEmpty())
            titles_.addTitles(listing_.page, index);
        return skipped(tr("no sizes: %1").arg(excerpt(texts.join(u' '))));
    }

    /// Some programs head each cabinet's parts with its name and a 1. The list then begins with such a row, which
    /// lacks even the material and thickness that the parts have.
    bool headsGroup(int index) const {
        const auto heads = [&](int at) {
            const TableRow& row = table_.rows[at];
            if (at + 1 >= listing_.rows.end || row.texts().size() != 2 ||
                roughNumber(textOf(row, Role::Quantity)) != 1.0)
                return false;
            const TableRow& below = table_.rows[at + 1];
            return sizeCells(below).sides >= 2 &&
                   !(textOf(below, Role::Material).isEmpty() && textOf(below, Role::Thickness).isEmpty());
        };
        return heads(listing_.body().first) && heads(index);
    }

    /// A decimal comma or a comma in a name, if not in quotes, moves the cells after it into the wrong columns.
    void checkWidth(const TableRow& row) const {
        if (table_.separator != u',')
            return;
        const Columns& columns = listing_.columns;
        int width = listing_.header.empty() ? usualWidth_ : 0;
        for (int header = listing_.header.first; header < listing_.header.end; ++header)
            width = std::max(width, table_.rows[header].width);
        const auto wordless = [&](int column) {
            const Role role = column >= 0 && column < columns.count() ? columns.all[column].role : Role::Ignore;
            return (role == Role::Ignore || role == Role::Name || role == Role::Material || column >= width) &&
                   looksLikeNumber(row.at(column).text);
        };
        bool overflows = false;
        for (int column = width; column < std::ssize(row.cells); ++column)
            overflows = overflows || wordless(column) ||
                        (!listing_.header.empty() && !row.at(column).text.isEmpty() && row.width > usualWidth_);
        if (overflows || (row.width > std::max(width, usualWidth_) && wordless(width - 1)))
            throw RowFault{
                tr("the row has more cells than there are columns; put numbers and names with a comma in quotes")};
    }

    static void refuseFirst(const std::vector<JobFault>& faults) {
        if (!faults.empty())
            throw RowFault{QString::fromStdString(faults.front().message)};
    }

    RowOutcome addPart(int index, Part part) {
        refuseFirst(findFaults(part, {}, 0));
        totals_.add(part);
        list_.parts.push_back(std::move(part));
        titles_.addPart(listing_, index);
        return {RowOutcome::Kind::Part, static_cast<int>(list_.parts.size()) - 1};
    }

    RowOutcome addStock(Stock stock) {
        refuseFirst(findFaults(stock, 0));
        list_.stock.push_back(std::move(stock));
        return {RowOutcome::Kind::Stock, static_cast<int>(list_.stock.size()) - 1};
    }

    /// A list of the sizes that can be bought has each once. One that repeats a size, or numbers its rows, may list
    /// sheets.
    void settleStockCount() {
        const auto first = list_.stock.begin() + listing_.items.first;
        std::set<std::tuple<MaterialKey, std::optional<Length>, Length, std::optional<double>>> kinds;
        for (auto stock = first; stock != list_.stock.end(); ++stock)
            kinds.insert({materialOf(*stock), stock->length, stock->width, stock->cost});
        bool once = std::ssize(kinds) < list_.stock.end() - first;
        if (!once && (first->name == "0" || first->name == "1"))
            once = reading_.inquiry.ask(
                       {.key = "stock-count",
                        .text = tr("No column gives a quantity, so is each numbered row, such as %1, one sheet?")
                                    .arg(quotedExamples({table_.rows[listing_.body().first].texts().join(u' ')})),
                        .answers = {{"one", tr("One Sheet")}, {"unlimited", tr("Any Number")}},
                        .page = listing_.page,
                        .row = listing_.body().first,
                        .memory = listing_.key + "-stock-count"}) == u"one";
        for (auto stock = first; stock != list_.stock.end(); ++stock)
            if ((once || stock->offcut) && !stock->isRoll())
                stock->quantity = 1;
        reading_.inquiry.note(once ? tr("No column gives a quantity, so each row of stock is one sheet.")
                                   : tr("No column gives a quantity, so the stock is unlimited."));
    }

    Reading& reading_;
    CutList& list_;
    Listing& listing_;
    const Table& table_;
    TitleMaterials& titles_;
    TotalsCheck& totals_;
    RowReader reader_;
    int usualWidth_ = 0;
    bool sawHidden_ = false;
    QString commentsAnswer_;
    QString struckAnswer_;
};

} // namespace

void readRows(Reading& reading) {
    const NumberHabits habits = findNumberHabits(reading);
    TitleMaterials titles(reading);
    TotalsCheck totals(reading);
    int page = -1;
    for (Listing& listing : reading.list.listings) {
        if (std::exchange(page, listing.page) != listing.page)
            titles.beginPage(page);
        if (listing.use != Listing::Use::LeftOut)
            ListingReader(reading, listing, habits, titles, totals).read();
        // "Material: Oak" may stand among other facts above the list, and a heading holds past a table of hardware.
        else
            for (int row = listing.rows.first; row < listing.rows.end; ++row)
                if (const TableRow& cells = reading.tableOf(listing).rows[row];
                    cells.level > 0 ||
                    (listing.rows.first == 0 && listing.header.empty() && !titleOfRow(cells).isEmpty()))
                    titles.addTitles(page, row);
    }
    titles.apply();
}

} // namespace sheetwise
