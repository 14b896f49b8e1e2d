#include "tests/io/import_generator.h"
#include "tests/io/list_reading.h"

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

} // namespace
} // namespace sheetwise
