#include "ui/export/export_path.h"

#include "core/io/user_settings.h"
#include "ui/export/page_output.h"

#include <QCoreApplication>
#include <QFileDialog>

#include <algorithm>

namespace sheetwise {
namespace {

/// A typed ending wins over the chosen format's, unless it is the last half of one that was `picked` just now.
QString withEnding(const QString& path, const QString& chosen, bool picked) {
    for (const ExportFormat& format : exportFormats()) {
        if (!path.endsWith('.' + format.ending, Qt::CaseInsensitive))
            continue;
        const bool half = picked && chosen.endsWith('.' + format.ending) && exportFormatOf(path).ending != chosen;
        return half ? path.chopped(format.ending.size()) + chosen : path;
    }
    return path + '.' + chosen;
}

} // namespace

QString askForExportPath(const std::vector<ExportFormat>& formats, const QString& name, QWidget* parent) {
    struct Choice {
        QString ending;
        std::optional<Paper> paper;
    };
    QStringList filters;
    std::vector<Choice> choices;
    const Paper usual = rememberedPaper();
    for (const ExportFormat& format : formats) {
        if (format.ending != "pdf") {
            filters << QStringLiteral("%1 (*.%2)").arg(format.name, format.ending);
            choices.push_back({format.ending, std::nullopt});
            continue;
        }
        for (const Paper paper : {usual, usual == Paper::A4 ? Paper::Letter : Paper::A4}) {
            filters << QStringLiteral("%1, %2 (*.pdf)").arg(format.name, pageSizeOf(paper).key());
            choices.push_back({format.ending, paper});
        }
    }
    QFileDialog dialog(parent, QCoreApplication::translate("ExportFlow", "Export Plan"), suggestedExportPath(name));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    // The ending and the numbering are settled afterwards, and with them which files are at stake.
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.setNameFilters(filters);
    const QString lastEnding = userSettings().exportEnding.get();
    const auto last =
        std::find_if(choices.begin(), choices.end(), [&](const Choice& c) { return c.ending == lastEnding; });
    if (last != choices.end())
        dialog.selectNameFilter(filters[last - choices.begin()]);
    const QString offered = dialog.selectedNameFilter();
    if (dialog.exec() != QDialog::Accepted)
        return {};

    const Choice& choice = choices[std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()))];
    const QString path =
        withEnding(dialog.selectedFiles().value(0), choice.ending, dialog.selectedNameFilter() != offered);
    rememberExportFolder(path);
    rememberPaper(choice.paper.value_or(usual));
    userSettings().exportEnding.set(exportFormatOf(path).ending);
    return path;
}

} // namespace sheetwise
