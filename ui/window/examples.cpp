#include "ui/window/examples.h"

#include "core/io/job_file.h"

#include <QCoreApplication>

namespace sheetwise {
namespace {

/// The names in resources/examples, for the translators.
[[maybe_unused]] constexpr const char* exampleNames[] = {
    QT_TRANSLATE_NOOP("ExampleNames", "4 x 8 sheet"),
    QT_TRANSLATE_NOOP("ExampleNames", "Aisle sign"),
    QT_TRANSLATE_NOOP("ExampleNames", "Back panel"),
    QT_TRANSLATE_NOOP("ExampleNames", "Backing"),
    QT_TRANSLATE_NOOP("ExampleNames", "Base door"),
    QT_TRANSLATE_NOOP("ExampleNames", "Base floor"),
    QT_TRANSLATE_NOOP("ExampleNames", "Base shelf"),
    QT_TRANSLATE_NOOP("ExampleNames", "Base side"),
    QT_TRANSLATE_NOOP("ExampleNames", "Birch ply"),
    QT_TRANSLATE_NOOP("ExampleNames", "Bookcase"),
    QT_TRANSLATE_NOOP("ExampleNames", "Corner brace"),
    QT_TRANSLATE_NOOP("ExampleNames", "Cross rail"),
    QT_TRANSLATE_NOOP("ExampleNames", "Deep drawer"),
    QT_TRANSLATE_NOOP("ExampleNames", "Door"),
    QT_TRANSLATE_NOOP("ExampleNames", "Drawer base"),
    QT_TRANSLATE_NOOP("ExampleNames", "Drawer front"),
    QT_TRANSLATE_NOOP("ExampleNames", "Drawer side"),
    QT_TRANSLATE_NOOP("ExampleNames", "Drawer unit"),
    QT_TRANSLATE_NOOP("ExampleNames", "Equal sheets"),
    QT_TRANSLATE_NOOP("ExampleNames", "Fascia"),
    QT_TRANSLATE_NOOP("ExampleNames", "Fixed parts on a roll"),
    QT_TRANSLATE_NOOP("ExampleNames", "Fixed shelf"),
    QT_TRANSLATE_NOOP("ExampleNames", "Full board"),
    QT_TRANSLATE_NOOP("ExampleNames", "Hardboard"),
    QT_TRANSLATE_NOOP("ExampleNames", "Kitchen"),
    QT_TRANSLATE_NOOP("ExampleNames", "Kitchens on a beam saw"),
    QT_TRANSLATE_NOOP("ExampleNames", "Layers on a roll"),
    QT_TRANSLATE_NOOP("ExampleNames", "Leftover"),
    QT_TRANSLATE_NOOP("ExampleNames", "Leg"),
    QT_TRANSLATE_NOOP("ExampleNames", "Long rail"),
    QT_TRANSLATE_NOOP("ExampleNames", "Loose shelf"),
    QT_TRANSLATE_NOOP("ExampleNames", "Lower door"),
    QT_TRANSLATE_NOOP("ExampleNames", "Lower shelf"),
    QT_TRANSLATE_NOOP("ExampleNames", "Maple ply"),
    QT_TRANSLATE_NOOP("ExampleNames", "Nailer"),
    QT_TRANSLATE_NOOP("ExampleNames", "Oak"),
    QT_TRANSLATE_NOOP("ExampleNames", "Oak veneer"),
    QT_TRANSLATE_NOOP("ExampleNames", "One sheet to fill"),
    QT_TRANSLATE_NOOP("ExampleNames", "Opening hours"),
    QT_TRANSLATE_NOOP("ExampleNames", "Parts that turn on a roll"),
    QT_TRANSLATE_NOOP("ExampleNames", "Pavement sign"),
    QT_TRANSLATE_NOOP("ExampleNames", "Pine 45x95"),
    QT_TRANSLATE_NOOP("ExampleNames", "Pine 70x70"),
    QT_TRANSLATE_NOOP("ExampleNames", "Plinth"),
    QT_TRANSLATE_NOOP("ExampleNames", "Roll"),
    QT_TRANSLATE_NOOP("ExampleNames", "Scratched board"),
    QT_TRANSLATE_NOOP("ExampleNames", "Sheet"),
    QT_TRANSLATE_NOOP("ExampleNames", "Shop signs"),
    QT_TRANSLATE_NOOP("ExampleNames", "Side panel"),
    QT_TRANSLATE_NOOP("ExampleNames", "Sink door"),
    QT_TRANSLATE_NOOP("ExampleNames", "Sink floor"),
    QT_TRANSLATE_NOOP("ExampleNames", "Sink panel"),
    QT_TRANSLATE_NOOP("ExampleNames", "Sink unit"),
    QT_TRANSLATE_NOOP("ExampleNames", "Sticker"),
    QT_TRANSLATE_NOOP("ExampleNames", "Tall door"),
    QT_TRANSLATE_NOOP("ExampleNames", "Tall shelf"),
    QT_TRANSLATE_NOOP("ExampleNames", "Tall side"),
    QT_TRANSLATE_NOOP("ExampleNames", "Tall unit"),
    QT_TRANSLATE_NOOP("ExampleNames", "Toe kick"),
    QT_TRANSLATE_NOOP("ExampleNames", "Tool board"),
    QT_TRANSLATE_NOOP("ExampleNames", "Top drawer"),
    QT_TRANSLATE_NOOP("ExampleNames", "Top panel"),
    QT_TRANSLATE_NOOP("ExampleNames", "Top rail"),
    QT_TRANSLATE_NOOP("ExampleNames", "Upper door"),
    QT_TRANSLATE_NOOP("ExampleNames", "Van door"),
    QT_TRANSLATE_NOOP("ExampleNames", "Veneered board"),
    QT_TRANSLATE_NOOP("ExampleNames", "Vinyl roll"),
    QT_TRANSLATE_NOOP("ExampleNames", "Wall door"),
    QT_TRANSLATE_NOOP("ExampleNames", "Wall floor"),
    QT_TRANSLATE_NOOP("ExampleNames", "Wall shelf"),
    QT_TRANSLATE_NOOP("ExampleNames", "Wall side"),
    QT_TRANSLATE_NOOP("ExampleNames", "White ABS"),
    QT_TRANSLATE_NOOP("ExampleNames", "White melamine"),
    QT_TRANSLATE_NOOP("ExampleNames", "White vinyl"),
    QT_TRANSLATE_NOOP("ExampleNames", "Window poster"),
    QT_TRANSLATE_NOOP("ExampleNames", "Workbench"),
    QT_TRANSLATE_NOOP("ExampleNames", "Worktop"),
};

void translateExampleName(std::string& name) {
    if (!name.empty())
        name = QCoreApplication::translate("ExampleNames", name.c_str()).toStdString();
}

Example evolutionExample(const QString& algorithm, const QString& job) {
    return {QCoreApplication::translate("Examples", "Watch %1: %2").arg(algorithm, job),
            ":/examples/watch-" + algorithm + ".yaml"};
}

} // namespace

QList<Example> examples() {
    return {
        {QCoreApplication::translate("Examples", "&Kitchen, in Millimetres"), ":/examples/kitchen.yaml"},
        {QCoreApplication::translate("Examples", "Kitchens on a Beam &Saw"), ":/examples/beam-saw.yaml"},
        {QCoreApplication::translate("Examples", "&Bookcase, in Inches"), ":/examples/bookcase.yaml"},
        {QCoreApplication::translate("Examples", "&Workbench, of Sheets and Bars"), ":/examples/workbench.yaml"},
        {QCoreApplication::translate("Examples", "Signs on a &Roll"), ":/examples/roll.yaml"},
        {QCoreApplication::translate("Examples", "Table I of &Liu et al. (2014)"), ":/examples/liu-table-1.yaml"},
        evolutionExample("vfga", QCoreApplication::translate("Examples", "Parts That Turn on a Roll")),
        evolutionExample("ga-ihr", QCoreApplication::translate("Examples", "Layers on a Roll")),
        evolutionExample("gpa", QCoreApplication::translate("Examples", "Fixed Parts on a Roll")),
        evolutionExample("haga", QCoreApplication::translate("Examples", "One Sheet to Fill")),
        evolutionExample("mxgai", QCoreApplication::translate("Examples", "Equal Sheets")),
    };
}

Job readExample(const QString& path) {
    Job job = loadJobFile(path).job;
    translateExampleName(job.name);
    for (Stock& stock : job.stock)
        for (std::string* name : {&stock.name, &stock.material})
            translateExampleName(*name);
    for (Part& part : job.parts) {
        for (std::string* name : {&part.name, &part.material, &part.match})
            translateExampleName(*name);
        for (std::optional<Band>& band : part.banding)
            if (band)
                translateExampleName(band->name);
    }
    return job;
}

} // namespace sheetwise
