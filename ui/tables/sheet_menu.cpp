#include "ui/tables/sheet_menu.h"

#include "core/model/materials.h"
#include "ui/document/document.h"
#include "ui/tables/cell_text.h"

#include <set>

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

template <typename Row>
Stock ofMaterial(Stock sheet, const Row& model) {
    sheet.material = model.material;
    sheet.thickness = model.thickness;
    return sheet;
}

} // namespace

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
            const Stock sheet{.length = size.length * lengthOf(units), .width = size.width * lengthOf(units)};
            addAction(QString::number(size.length) + " × " + editableLengthWithUnit(sheet.width, units), this,
                      [this, sheet] { add(sheet); });
        }
    }
}

void SheetMenu::add(const Stock& sheet) {
    Job job = document_.job();
    const auto first = static_cast<int>(job.stock.size());
    std::set<MaterialKey> stocked;
    for (const Stock& stock : job.stock)
        stocked.insert(materialOf(stock));
    const Materials materials(job.stock);
    for (const Part& part : job.parts)
        if (stocked.insert(materials.of(part)).second)
            job.stock.push_back(ofMaterial(sheet, part));
    if (std::ssize(job.stock) == first)
        job.stock.push_back(first == 0 ? sheet : ofMaterial(sheet, job.stock.back()));
    if (job.stock.size() > maxRows)
        return;
    document_.editJob(std::move(job), tr("Add Sheet"));
    emit added(first);
}

} // namespace sheetwise
