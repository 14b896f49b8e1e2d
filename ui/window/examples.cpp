#include "ui/window/examples.h"

#include <QCoreApplication>

namespace sheetwise {

QList<Example> examples() {
    return {
        {QCoreApplication::translate("Examples", "&Kitchen, in Millimetres"), ":/examples/kitchen.yaml"},
        {QCoreApplication::translate("Examples", "&Bookcase, in Inches"), ":/examples/bookcase.yaml"},
        {QCoreApplication::translate("Examples", "Signs on a &Roll"), ":/examples/roll.yaml"},
        {QCoreApplication::translate("Examples", "Table I of &Liu et al. (2014)"), ":/examples/liu-table-1.yaml"},
    };
}

} // namespace sheetwise
