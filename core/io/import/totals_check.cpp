#include "core/io/import/totals_check.h"

#include "core/io/import/cell_text.h"

#include <algorithm>
#include <utility>

namespace sheetwise {

bool saysTotal(const TableRow& row, bool exactly) {
    return std::ranges::any_of(row.cells, [&](const TableCell& cell) {
        const Vocabulary& words = Vocabulary::instance();
        return !cell.text.isEmpty() && !cell.text.front().isDigit() &&
               (exactly ? words.has("total", cell.text) : words.mentions("total", cell.text));
    });
}

/// Two rows may add up to a third by chance, so there the missing name must tell too.
bool TotalsCheck::Sums::match(const Part& part) const {
    return rows >= (allNamed ? 2 : 3) && part.length == length && part.width == width;
}

void TotalsCheck::add(const Part& part) {
    for (Sums* sums : {&file_, &table_, &sinceTotal_}) {
        ++sums->rows;
        sums->allNamed = sums->allNamed && !part.name.empty();
        sums->quantity += part.quantity;
        sums->length += part.length;
        sums->width += part.width;
    }
}

bool TotalsCheck::askIfTotal(const Listing& listing, int index) {
    const TableRow& row = reading_.tableOf(listing).rows[index];
    Question question{.key = reading_.keyAt("total", listing.page, index), .page = listing.page, .row = index};
    question.text = tr("Is %1 in %2 a part, or the total of the rows above?")
                        .arg(quotedExamples({row.texts().join(u' ')}), reading_.placeOf(listing.page, index));
    question.answers = {{"total", tr("A Total")}, {"part", tr("A Part")}};
    return reading_.inquiry.ask(question) == u"total";
}

bool TotalsCheck::isTotal(const Listing& listing, int index, const Part& part) {
    const TableRow& row = reading_.tableOf(listing).rows[index];
    const bool sums = table_.match(part) || sinceTotal_.match(part);
    const bool counted = !row.at(listing.columns.of(Role::Quantity)).text.isEmpty();
    const bool counts = !counted || part.quantity == table_.quantity || part.quantity == sinceTotal_.quantity;
    if (table_.rows == 0 || (!sums && !counts))
        return false;
    bool total = (sums || !listing.columns.ours) && saysTotal(row, !sums);
    // A word for "total" that we don't know looks like a name.
    if (!total && sums && counts && (part.name.empty() || counted))
        total = (part.name.empty() && table_.allNamed) || askIfTotal(listing, index);
    if (total)
        sinceTotal_ = {};
    return total;
}

void TotalsCheck::check(const Listing& listing, int index) {
    const Vocabulary& words = Vocabulary::instance();
    const TableRow& row = reading_.tableOf(listing).rows[index];
    const Sums recent = std::exchange(sinceTotal_, {});
    const QStringList texts = row.texts();
    const QStringList terms = words.terms(texts.join(u' '), false);
    const auto names = [&](const QString& term) {
        return words.lists("parts", term) || (term.size() > 2 && words.roleOf(term) == Role::Quantity);
    };
    const auto number = [](const QString& term) { return term[0].isDigit(); };
    const auto other = [&](const QString& term) {
        return words.lists("area", term) || words.lists("aside", term) || words.lists("sheets", term) ||
               words.lists("band", term) || words.roleOf(term) >= Role::FirstField;
    };
    // In the column of quantities, or as in "Total pieces: 13".
    QString stated = row.at(listing.columns.of(Role::Quantity)).text;
    if (stated.isEmpty() && std::ranges::any_of(terms, names) && std::ranges::count_if(terms, number) == 1)
        stated = *std::ranges::find_if(terms, number);
    const qint64 pieces = stated.toLongLong();
    if (pieces <= 0 || !complete_ || table_.rows == 0 || std::ranges::any_of(terms, other))
        return;
    for (const Sums& sums : {recent, table_, file_})
        if (pieces == sums.quantity || pieces == sums.rows)
            return;
    // A subtotal of the rows since a title.
    std::int64_t sum = 0;
    const std::vector<RowOutcome>& outcomes = reading_.list.outcomes[listing.page];
    for (int above = index - 1; above >= 0 && sum < pieces; --above) {
        sum += outcomes[above].kind == RowOutcome::Kind::Part ? reading_.list.parts[outcomes[above].index].quantity : 0;
        if (sum == pieces && (above == 0 || outcomes[above - 1].kind != RowOutcome::Kind::Part))
            return;
    }
    reading_.inquiry.ask(
        {.key = reading_.keyAt("total", listing.page, index),
         .text = tr("The total in %1 is %L2, but the rows above it add up to %L3, so is the list complete?")
                     .arg(reading_.placeOf(listing.page, index))
                     .arg(pieces)
                     .arg(recent.rows > 0 ? recent.quantity : table_.quantity),
         .answers = {{"ignore", tr("The Total Is Wrong")}},
         .page = listing.page,
         .row = index});
}

} // namespace sheetwise
