#include "ui/tables/sheet_menu.h"

#include "core/model/materials.h"
#include "ui/document/document.h"
#include "ui/tables/cell_text.h"

#include <algorithm>
#include <set>
#include <span>

namespace sheetwise {
namespace {

struct CommonSheet {
    int length = 0;
    int width = 0;
    Unit units = Unit::Millimetre;
};

constexpr CommonSheet commonSheets[] = {
    {2440, 1220},          {2500, 1250},          {2800, 2070},         {3050, 1220},         {3000, 1500},
    {2000, 1000},          {1525, 1525},          {3210, 2250},         {96, 48, Unit::Inch}, {97, 49, Unit::Inch},
    {120, 48, Unit::Inch}, {120, 60, Unit::Inch}, {60, 60, Unit::Inch}, {48, 48, Unit::Inch}, {48, 24, Unit::Inch},
};

constexpr CommonSheet commonBars[] = {{6000},
                                      {4200},
                                      {3000},
                                      {2400},
                                      {96, 0, Unit::Inch},
                                      {120, 0, Unit::Inch},
                                      {144, 0, Unit::Inch},
                                      {192, 0, Unit::Inch},
                                      {240, 0, Unit::Inch}};

Stock stockOfSize(const CommonSheet& size) {
    return {.length = size.length * lengthOf(size.units), .width = size.width * lengthOf(size.units)};
}

Unit systemOf(Unit units) {
    return units == Unit::Inch ? Unit::Inch : Unit::Millimetre;
}

template <typename Row>
Stock ofMaterial(Stock sheet, const Row& model) {
    sheet.material = model.material;
    sheet.thickness = model.thickness;
    return sheet;
}

} // namespace

Stock usualStockFor(const Part& part, Unit units) {
    using Sizes = std::span<const CommonSheet>;
    const Sizes sizes = part.isBar() ? Sizes(commonBars) : Sizes(commonSheets);
    const auto holdsPart = [&](const CommonSheet& size) {
        const Stock stock = stockOfSize(size);
        return size.units == systemOf(units) && *stock.length >= part.length && stock.width >= part.width;
    };
    auto size = std::ranges::find_if(sizes, holdsPart);
    if (size == sizes.end())
        size = std::ranges::find(sizes, systemOf(units), &CommonSheet::units);
    return ofMaterial(stockOfSize(*size), part);
}

SheetMenu::SheetMenu(Document& document, QWidget* parent) : QMenu(parent), document_(document) {
    connect(this, &QMenu::aboutToShow, this, &SheetMenu::fill);
}

void SheetMenu::fill() {
    clear();
    const bool inInches = document_.job().units == Unit::Inch;
    for (const Unit units : {inInches ? Unit::Inch : Unit::Millimetre, inInches ? Unit::Millimetre : Unit::Inch}) {
        addSeparator();
        for (const CommonSheet& size : commonSheets) {
            if (size.units != units)
                continue;
            const Stock sheet = stockOfSize(size);
            addAction(QString::number(size.length) + " × " + editableLengthWithUnit(sheet.width, units), this,
                      [this, sheet] { add(sheet); });
        }
    }
    if (std::ranges::none_of(document_.job().parts, [](const Part& part) { return part.isBar() && part.length > 0; }))
        return;
    addSeparator();
    for (const CommonSheet& size : commonBars)
        if (size.units == systemOf(document_.job().units))
            addAction(tr("Bar of %1")
                          .arg(inInches ? QString::number(size.length / 12) + '\''
                                        : editableLengthWithUnit(size.length * millimetre, size.units)),
                      this, [this, size] { add(stockOfSize(size)); });
}

void SheetMenu::add(const Stock& sheet) {
    Job job = document_.job();
    const auto first = static_cast<int>(job.stock.size());
    std::set<MaterialKey> stocked;
    for (const Stock& stock : job.stock)
        stocked.insert(materialOf(stock));
    const Materials materials(job.stock);
    for (const Part& part : job.parts)
        if (part.isBar() == sheet.isBar() && stocked.insert(materials.of(part)).second)
            job.stock.push_back(ofMaterial(sheet, part));
    if (std::ssize(job.stock) == first) {
        const auto alike = std::find_if(job.stock.rbegin(), job.stock.rend(),
                                        [&](const Stock& stock) { return stock.isBar() == sheet.isBar(); });
        job.stock.push_back(alike == job.stock.rend() ? sheet : ofMaterial(sheet, *alike));
    }
    if (job.stock.size() > maxRows)
        return;
    document_.editJob(std::move(job), sheet.isBar() ? tr("Add Bar") : tr("Add Sheet"));
    emit added(first);
}

} // namespace sheetwise
