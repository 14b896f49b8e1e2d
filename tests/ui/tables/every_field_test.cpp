#include "core/io/export/table_export.h"
#include "core/io/import/cut_list.h"
#include "core/io/import/files/table_file.h"
#include "core/io/job_file.h"
#include "core/model/field.h"
#include "ui/tables/job_table_model.h"

#include <QUndoStack>
#include <gtest/gtest.h>

#include <set>

namespace sheetwise {
namespace {

/// Stands for a member of any type in a list of initializers.
struct AnyMember {
    template <typename Type>
    operator Type() const {
        return {};
    }
};

template <typename Struct, typename... Members>
constexpr std::size_t memberCount() {
    if constexpr (requires { Struct{Members{}..., AnyMember{}}; })
        return memberCount<Struct, Members..., AnyMember>();
    else
        return sizeof...(Members);
}

template <typename Owner>
Owner& ownerIn(Job& job) {
    return std::get<Owner&>(std::tie(job.parts.front(), job.stock.front(), job.cutting, job.router));
}

/// Its band comes off the cut size, so that every allowance shows.
Job jobBeforeChange(const FieldInfo& field) {
    Job job{.cutting = {.kerf = 3 * millimetre,
                        .subtractBanding = true,
                        .oversize = field.key.starts_with("oversize") ? millimetre : 0},
            .stock = {{"Board", "Oak", 18 * millimetre, 2000 * millimetre, 1000 * millimetre}},
            .parts = {{.name = "Side",
                       .material = "Oak",
                       .thickness = 18 * millimetre,
                       .length = 720 * millimetre,
                       .width = 560 * millimetre,
                       .banding = {Band{"ABS", millimetre}},
                       .match = field.key == "match_row" ? "Doors" : "",
                       .staves = field.key == "glue_allowance" ? 2 : 1,
                       .sections = field.key == "join_allowance" ? 2 : 1}}};
    if (field.key == "roll_length")
        job.stock[0].length.reset();
    // A price bears on a plan only where there is a choice of stock.
    if (field.key.starts_with("cost")) {
        job.stock[0].cost = 50;
        job.stock.push_back({"Half", "Oak", 18 * millimetre, metre, metre, {}, 30});
    }
    return job;
}

FieldValue anotherValue(const FieldInfo& field, const FieldValue& old) {
    const auto* whole = std::get_if<std::int64_t>(&old);
    const std::int64_t number = whole ? *whole : 0;
    switch (field.type) {
    case FieldType::Text:
        return std::string("Ash 07");
    case FieldType::Distance: // 0 is the value most easily lost, where it differs from none
        return !whole && !field.is(FieldInfo::Positive) ? 0 : number + 15 * millimetre / 2;
    case FieldType::Count:
        return field.is(FieldInfo::Signed) ? -2 : number + 2;
    case FieldType::Number:
        return 12.5;
    case FieldType::Flag:
    case FieldType::Choice:
        return 1 - number;
    case FieldType::Banding:
        return Band{"Oak", 2 * millimetre};
    case FieldType::Areas:
        return std::vector<Rect>{{0, 5 * millimetre / 2, inch, 20 * millimetre}, {metre, 0, millimetre, metre}};
    }
    return {};
}

template <typename Owner>
class EveryField : public testing::Test {
protected:
    /// Calls `check` for each field, with a job before and after a change of that field alone.
    template <typename Check>
    static void forEachChange(Check check) {
        for (const Field<Owner>& field : fieldsOf<Owner>()) {
            SCOPED_TRACE(csvHeadingOf(field));
            const Job before = jobBeforeChange(field);
            Job after = before;
            field.set(ownerIn<Owner>(after), anotherValue(field, field.get(ownerIn<Owner>(after))));
            ASSERT_NE(after, before);
            ASSERT_TRUE(findFaults(after).empty());
            check(field, before, after);
        }
    }
};

using FieldOwners = testing::Types<Part, Stock, Cutting, Router>;
TYPED_TEST_SUITE(EveryField, FieldOwners, );

TYPED_TEST(EveryField, IsInTheTable) {
    std::set<std::string_view> keys;
    for (const FieldInfo& field : fieldsOf<TypeParam>())
        keys.insert(field.outerKey());
    constexpr std::size_t lists = 1; // label data, the orders to cut first, or the router's materials
    EXPECT_EQ(keys.size() + lists, memberCount<TypeParam>()) << "each member needs a row in core/model/fields.cpp";
}

TYPED_TEST(EveryField, SurvivesSaving) {
    this->forEachChange([](const FieldInfo& field, const Job& /*before*/, const Job& after) {
        const QByteArray bytes = jobFileBytes({after});
        EXPECT_EQ(parseJobFile(bytes, "job").job, after);
        EXPECT_TRUE(bytes.startsWith("format: " + QByteArray::number(field.format()) + "\n"));
    });
}

TYPED_TEST(EveryField, SurvivesUndoAndRedo) {
    this->forEachChange([](const FieldInfo& /*field*/, const Job& before, const Job& after) {
        Document document;
        document.reset(before);
        document.editJob(after, "change");
        document.undoStack()->undo();
        EXPECT_EQ(document.job(), before);
        document.undoStack()->redo();
        EXPECT_EQ(document.job(), after);
    });
}

TYPED_TEST(EveryField, MakesThePlanStaleUnlessItChangesNoCut) {
    const std::set<std::string_view> harmless{"name",
                                              "order",
                                              "min_offcut_length",
                                              "min_offcut_width",
                                              "seconds_per_setting",
                                              "seconds_per_turn",
                                              "rip_all_first",
                                              "stack_strips",
                                              "mitre_left",
                                              "mitre_right",
                                              "density"};
    this->forEachChange([&](const FieldInfo& field, const Job& before, const Job& after) {
        Document document;
        document.reset(before, std::make_shared<const Plan>(), std::make_shared<const Job>(before));
        document.editJob(after, "change");
        EXPECT_EQ(document.planIsStale(), (!std::is_same_v<TypeParam, Router> && !harmless.contains(field.key)));
    });
}

template <typename Row>
using EveryColumn = EveryField<Row>;
using TableRows = testing::Types<Part, Stock>;
TYPED_TEST_SUITE(EveryColumn, TableRows, );

TYPED_TEST(EveryColumn, SurvivesExportAndImport) {
    const ListKind kind = std::is_same_v<TypeParam, Part> ? ListKind::Parts : ListKind::Stock;
    this->forEachChange([&](const FieldInfo& field, const Job& before, const Job& after) {
        const QByteArray csv = tableCsv(after, kind);
        EXPECT_EQ(tableCsv(before, kind).contains(csvHeadingOf(field).c_str()), !field.is(FieldInfo::Rare));
        const CutList list = readCutList(parseTableFile(csv, "table.csv"), {kind});
        EXPECT_TRUE(kind == ListKind::Parts ? list.parts == after.parts : list.stock == after.stock)
            << csv.toStdString();
    });
}

TYPED_TEST(EveryColumn, CanBeTypedAsItIsShown) {
    const TableSpec spec = std::is_same_v<TypeParam, Part> ? partsTable() : stockTable();
    this->forEachChange([&](const FieldInfo& /*field*/, Job typed, const Job& after) {
        for (const Column& column : spec.columns)
            if (column.write)
                column.write(typed, 0, column.text(after, 0));
        EXPECT_EQ(typed, after);
    });
}

TEST(LabelColumn, ShowsOnlyWhereItIsUsedAndReadsBackWhatItShows) {
    const TableSpec spec = partsTable();
    const Column& column = *std::ranges::find(spec.columns, "label", &Column::field);
    Job job{.parts = {{}}};
    EXPECT_FALSE(column.isUsed(job));
    column.write(job, 0, "room: Hall;; left;;; barcode: A:1");
    EXPECT_EQ(job.parts[0].label, (LabelData{{"room", "Hall; left;"}, {"barcode", "A:1"}}));
    EXPECT_EQ(column.text(job, 0), "barcode: A:1; room: Hall;; left;;");
    EXPECT_TRUE(column.isUsed(job));
    EXPECT_THROW(column.write(job, 0, "Hall"), std::runtime_error);
}

} // namespace
} // namespace sheetwise
