#include "core/io/import/title_materials.h"

#include "core/io/file_access.h"
#include "core/io/import/board_names.h"
#include "core/io/import/cell_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace sheetwise {

TitleMaterials::Title TitleMaterials::titleOf(const QString& text, int page, int row) const {
    static const QRegularExpression numbered(R"(^\D*\d{1,2}(\D{1,5}\d{1,2})?\)?$)");
    constexpr int mostWords = 8;
    const Vocabulary& words = Vocabulary::instance();
    const Table& table = reading_.file.pages[page];
    Title title{text, Kind::Other, page, row, row < 0 ? 0 : table.rows[row].level};
    const QString value = text.section(u':', 1).trimmed();
    const QStringList label = value.isEmpty() ? QStringList() : words.terms(text.section(u':', 0, 0));
    const auto labelled = [&](Role role) {
        return label.size() < mostWords && !words.listsAny("band", label) &&
               std::ranges::any_of(label, [&](const QString& term) { return words.roleOf(term) == role; });
    };
    if (labelled(Role::Thickness) && (lumberThickness(value) || roughNumber(value))) {
        const QString unit = reading_.list.units == Unit::Inch && roughNumber(value) < 3 ? "in" : "mm";
        title.thickness =
            lumberThickness(value).value_or(lengthInCell(value, unit, DecimalMark::Either).value.value_or(0));
        title.field = true;
        return title;
    }
    const BoardName board = boardIn(text);
    const Role field = words.heading(text.section(u':', 0, 0)).role;
    // "Sheet 2: doors" and "Stock: 2440 x 1220" name no board.
    const bool ofSheets = words.lists("sheets", label.value(0)) && (label.last()[0].isDigit() || value[0].isDigit());
    const bool names = !value.isEmpty() && value.count(u' ') < mostWords && !ofSheets &&
                       (field == Role::Material || field == Role::Decor ||
                        (labelled(Role::Material) && (board.named || board.thickness > 0) && !looksLikeNumber(value)));
    // In a document, only headings and labelled fields speak for sure of the table below.
    const bool prose = title.level == 0 && text.count(u' ') >= mostWords &&
                       !(board.clause && text.startsWith(board.text.section(u' ', 0, 0)));
    if (names) {
        title.text = value;
        title.field = true;
        title.kind = Kind::Material;
    } else if (!board.text.isEmpty() && !words.hints("total", text) &&
               (board.named || labelled(Role::Material) || (board.clause && !prose && value.isEmpty()) ||
                title.level > 0)) {
        title.text = board.text;
        title.kind = prose ? Kind::Unknown : board.clause ? Kind::Material : Kind::Mixed;
    } else if (!text.isEmpty() && !prose &&
               (table.rows[std::max(row, 0)].form != TableRow::Form::Prose || describesBoard(text))) {
        const bool known = std::ranges::any_of(
            std::array{"places", "parts", "aside", "report", "listing", "band", "total", "not_a_part"},
            [&](const char* list) { return words.hints(list, text); });
        const bool remark =
            text.contains(u':') || text.contains(u',') || text.endsWith(u'.') || !words.unitInTitle(text).isEmpty();
        const bool thick = text.right(2).toInt() >= 15 && text.right(2).toInt() <= 19;
        if (!known && !remark && (thick || !text.contains(numbered)) && !words.has("sheets", text) &&
            !looksLikeNumber(text) && countInText(text) == 0)
            title.kind = Kind::Unknown;
    }
    title.thickness = board.thickness;
    // Beside a board, "x2" counts its sheets.
    if (title.kind != Kind::Material && !prose && !words.mentions("sheets", text))
        title.times = std::max(countInText(text), 1);
    return title;
}

void TitleMaterials::beginPage(int page) {
    page_ = titleOf(reading_.file.pages[page].name, page, -1);
    open_.clear();
    afterParts_ = false;
}

void TitleMaterials::addTitles(int page, int row) {
    for (const QString& text : titlesInRow(reading_.file.pages[page].rows[row]))
        addTitle(titleOf(text, page, row));
}

void TitleMaterials::addTitle(Title title) {
    const bool fresh = std::exchange(afterParts_, false);
    bool ended = false; // by a heading of the same level or a higher one
    std::vector<Title> holding;
    for (const Title& earlier : open_) {
        ended = ended || (title.level > 0 && earlier.level >= title.level);
        // "Doors" under "Oak" leaves the material as it is, and "Oak doors" ends with the next title.
        const bool holds =
            earlier.level > 0 ? !ended
            : earlier.field
                ? !(ended && earlier.used) && !(title.field && title.kind == earlier.kind)
                : title.level == 0 && (!fresh || (earlier.kind == Kind::Material && title.kind == Kind::Other));
        if (holds)
            holding.push_back(earlier);
    }

    constexpr std::ptrdiff_t mostTitles = 50;
    open_.assign(holding.end() - std::min(std::ssize(holding), mostTitles), holding.end());

    // Of two titles right above one table, the one that says more counts.
    if (!fresh && title.level == 0 && !open_.empty() && !open_.back().used && open_.back().kind > title.kind)
        title.kind = Kind::Other;
    if (!open_.empty() && open_.back().level == 0 && !open_.back().field && open_.back().times == 1 &&
        title.kind >= open_.back().kind)
        open_.pop_back();
    if (title.level > 0 || title.kind != Kind::Other || title.field || title.times > 1)
        open_.push_back(std::move(title));
}

void TitleMaterials::addPart(const Listing& listing, int row) {
    std::vector<Part>& parts = reading_.list.parts;
    const int index = static_cast<int>(parts.size()) - 1;
    const bool follows = index > listing.items.first;
    if (listing.columns.ours)
        return;
    if (!std::exchange(afterParts_, true) || runs_.back().header != listing.key) {
        Run& run = runs_.emplace_back(Run{.page = page_, .counted = page_, .header = listing.key});
        for (Title& title : open_) {
            title.used = true;
            run.title = title.kind == Kind::Other ? run.title : title;
            run.counted = title.times > 1 ? title : run.counted;
            run.thickness = title.field && title.kind == Kind::Other ? title.thickness : run.thickness;
        }
    }
    runs_.back().parts.push_back(index);
    // Lines of text have no cells to leave empty.
    const bool lines = reading_.tableOf(listing).rows[0].line == 0;
    if (follows && isDitto(QString::fromStdString(parts[index].material)))
        parts[index].material = parts[index - 1].material;
    else if (follows && parts[index].material.empty() && listing.columns.has(Role::Material) && !lines)
        blanks_.push_back({index, listing.page, row});
}

bool TitleMaterials::takeDoubtful(Title Run::*level, const QString& key) {
    QStringList texts;
    QSet<QString> headers;
    const Title* first = nullptr;
    for (const Run& run : runs_) {
        const Title& title = run.*level;
        headers << run.header;
        if (title.kind == Kind::Other || (level == &Run::page && run.title.kind >= Kind::Mixed))
            continue;
        if (texts.size() < 10 && !texts.contains(title.text))
            texts << title.text;
        first = !first && title.kind == Kind::Unknown ? &title : first;
    }
    // Tables of different materials look alike, unless a board is named.
    if (!first || texts.size() < 2 || (headers.size() == std::ssize(runs_) && !boardIn(first->text).named))
        return false;
    return reading_.inquiry.ask({.key = key,
                                 .text = tr("Are %1 the materials of the parts below them?").arg(quotedExamples(texts)),
                                 .answers = {{"materials", tr("Materials")}, {"ignore", tr("Only Titles")}},
                                 .page = first->page,
                                 .row = first->row}) == u"materials";
}

void TitleMaterials::multiply(const Run& run) {
    const Title& title = run.counted;
    const Table& table = reading_.file.pages[title.page];
    const QString key = reading_.keyAt("times", title.page, std::max(title.row, 0));
    if (reading_.inquiry.ask(
            {.key = key,
             .text = tr("Are the quantities under %1 to be multiplied by %2?")
                         .arg(quotedExamples({title.row < 0 ? table.name : table.rows[title.row].texts().join(u' ')}),
                              QString::number(title.times)),
             .answers = {{"yes", tr("Multiply")}, {"no", tr("Take Them as They Are")}},
             .page = title.page,
             .row = title.row}) == u"yes")
        for (const int part : run.parts)
            reading_.list.parts[part].quantity = timesOver(reading_.list.parts[part].quantity, title.times);
}

void TitleMaterials::apply() {
    std::vector<Part>& parts = reading_.list.parts;
    QSet<Length> thicknesses;
    for (const Run& run : runs_)
        thicknesses << run.title.thickness;
    for (Run& run : runs_) {
        if (run.counted.times > 1)
            multiply(run);
        for (const int index : run.parts) {
            Part& part = parts[index];
            // "Birch" under "18 mm" and under "6 mm" is two boards.
            const bool bare = thicknesses.size() > 1 && !part.material.empty() &&
                              part.material.find_first_of("0123456789") == std::string::npos;
            if (part.thickness == 0)
                part.thickness = run.thickness > 0 || !bare ? run.thickness : run.title.thickness;
        }
        std::erase_if(run.parts, [&](int part) { return !parts[part].material.empty(); });
    }
    std::erase_if(runs_, [](const Run& run) { return run.parts.empty(); });
    const bool titles = takeDoubtful(&Run::title, "titles");
    const bool pages = !titles && takeDoubtful(&Run::page, "pages");
    QSet<QString> titleTexts;
    QSet<QString> pageTexts;
    for (const Run& run : runs_) {
        titleTexts << run.title.text;
        pageTexts << run.page.text;
    }
    // Alone above a list, "Oak bookcase" names the job.
    const auto counts = [&](const Run& run, Title Run::*level, bool unknownToo) {
        const Title& title = run.*level;

        return title.kind == Kind::Material ||
               (title.kind == Kind::Mixed && (level == &Run::title ? titleTexts : pageTexts).size() > 1) ||
               (title.kind == Kind::Unknown && unknownToo);
    };
    for (const Run& run : runs_) {
        const Title* title = counts(run, &Run::title, titles) ? &run.title
                             : counts(run, &Run::page, pages) ? &run.page
                                                              : nullptr;
        if (!title)
            continue;
        for (const int part : run.parts)
            parts[part].material = title->text.toStdString();
        reading_.inquiry.note(tr("“%1” is read as the material of the parts below it.").arg(excerpt(title->text)));
    }
    fillDown();
}

/// People write a material once, and leave the cells below it empty.
void TitleMaterials::fillDown() {
    std::vector<Part>& parts = reading_.list.parts;
    std::erase_if(blanks_, [&](const Blank& blank) { return !parts[blank.part].material.empty(); });
    const auto first =
        std::ranges::find_if(blanks_, [&](const Blank& blank) { return !parts[blank.part - 1].material.empty(); });
    if (first == blanks_.end())
        return;
    const QString above = excerpt(QString::fromStdString(parts[first->part - 1].material));
    const QString word =
        reading_.inquiry.ask({.key = "blank-material",
                              .text = tr("Does an empty material, as in %1, mean the one above it, “%2”?")
                                          .arg(reading_.placeOf(first->page, first->row), above),
                              .answers = {{"above", tr("The One Above")}, {"none", tr("No Material")}},
                              .page = first->page,
                              .row = first->row});
    for (auto blank = first; blank != blanks_.end() && word == u"above"; ++blank)
        parts[blank->part].material = parts[blank->part - 1].material;
}

} // namespace sheetwise
