#include "tests/io/import_generator.h"
#include "tests/io/list_reading.h"

#include <random>

namespace sheetwise {
namespace {

/// What is cut: each row's sides, number and length of banding, and which rows share a board.
std::vector<std::array<Length, 5>> whatIsCut(const std::vector<Part>& parts) {
    std::vector<std::array<Length, 5>> rows;
    std::map<MaterialKey, Length> boards;
    for (const Part& part : parts) {
        Length banded = 0;
        for (std::size_t edge = 0; edge < part.banding.size(); ++edge)
            banded += !part.banding[edge] ? 0 : edge < 2 ? part.length : part.width;
        rows.push_back({part.length, part.width, part.quantity, banded,
                        boards.try_emplace(materialOf(part), std::ssize(boards)).first->second});
    }
    return rows;
}

/// Whether the list is read right after at most this many answers.
bool answersLeadTo(const std::vector<Part>& parts, const TableFile& file, ImportChoices choices, int answers) {
    const CutList list = readCutList(file, choices);
    if (list.questions.empty())
        return list.problem.isEmpty() && whatIsCut(list.parts) == whatIsCut(parts);
    const Question& question = list.questions[0];
    return answers > 0 && std::ranges::any_of(question.answers, [&](const Answer& answer) {
               choices.answers[question.key] = answer.word;
               return answersLeadTo(parts, file, choices, answers - 1);
           });
}

TEST(ImportProperty, GeneratedListsAreReadRightOrFairlyAskedAbout) {
    const int lists =
        qEnvironmentVariableIsSet("SHEETWISE_LISTS") ? qEnvironmentVariableIntValue("SHEETWISE_LISTS") : 200;
    int right = 0;
    int asked = 0;
    int needless = 0;
    int lost = 0; // asked, but no answers give the list; or refused
    int misread = 0;
    std::string examples;
    for (int seed = 1; seed <= lists; ++seed) {
        const GeneratedList known = generateList(seed);
        const TableFile file = parseTableFile(known.bytes, "list");
        const CutList list = readCutList(file, {});
        const bool silent = list.questions.empty() && list.problem.isEmpty();
        const bool good =
            silent ? whatIsCut(list.parts) == whatIsCut(known.parts) : answersLeadTo(known.parts, file, {}, 4);
        ++(silent ? (good ? right : misread) : (!good ? lost : known.plain ? needless : asked));
        if ((good && (silent || !known.plain)) || needless + lost + misread > 12)
            continue;
        examples += "\nseed " + std::to_string(seed) + ":\n" + known.text.toStdString() + "\n-> ";
        for (const Question& question : list.questions)
            examples += question.text.toStdString() + ' ';
        for (const Part& part : list.parts)
            examples += partReading(part).toStdString() + "; ";
    }
    std::cout << right << " right, " << asked << " fairly asked, " << needless << " needlessly asked, " << lost
              << " lost, " << misread << " misread\n";
    EXPECT_TRUE(misread == 0 && 100 * (lost + needless) <= lists) << examples;
    // A fair share of the lists has a factor, a board in a name, a step of work or no unit, which take a question.
    EXPECT_GE(100 * right, 55 * lists);
}

TEST(ImportProperty, EveryRowOfAJumbledListIsAccountedFor) {
    const int lists =
        qEnvironmentVariableIsSet("SHEETWISE_LISTS") ? qEnvironmentVariableIntValue("SHEETWISE_LISTS") : 60;
    for (int seed = 1; seed <= lists; ++seed) {
        TableFile file = parseTableFile(generateList(seed).bytes, "list");
        std::vector<TableRow>& rows = file.pages[0].rows;
        std::mt19937 random(seed);
        const auto anyCell = [&]() -> TableCell& {
            std::vector<TableCell>& cells = rows[random() % rows.size()].cells;
            return cells[random() % cells.size()];
        };
        for (int swaps = seed % 20; swaps >= 0; --swaps) {
            TableCell& one = anyCell();
            if (TableCell& other = anyCell(); !one.text.isEmpty() && !other.text.isEmpty())
                std::swap(one, other);
        }
        const CutList list = readCutList(file, {seed % 5 == 0 ? ListKind::Stock : ListKind::Parts});
        for (int row = 0; row < std::ssize(rows); ++row) {
            const RowOutcome& outcome = list.outcomes[0][row];
            const bool leftOut = outcome.kind == RowOutcome::Kind::LeftOut;
            EXPECT_TRUE(outcome.index >= 0 || outcome.kind == RowOutcome::Kind::Header ||
                        !(leftOut ? list.listingAt(0, row).reason : outcome.reason).isEmpty())
                << "seed " << seed << ", row " << row;
        }
        QSet<QString> keys;
        for (const Question& question : list.questions)
            keys << question.key;
        EXPECT_EQ(keys.size(), std::ssize(list.questions)) << "seed " << seed;
    }
}

} // namespace
} // namespace sheetwise
