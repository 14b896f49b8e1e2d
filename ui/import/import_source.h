#pragma once

#include "core/io/import/cut_list.h"

#include <memory>

namespace sheetwise {

/// What the user has changed of a file's text. The file itself stays as it is.
struct FileEdits {
    QString encoding{};
    std::map<std::array<int, 3>, QString> cells{}; ///< by page, row and column
};

/// One file of an import: what it holds, what the user has settled, and how it is then read.
struct ImportSource {
    QByteArray bytes{};
    FileEdits edits{};
    std::shared_ptr<const TableFile> file{}; ///< shared with the thread that reads it again
    bool encodingUnknown = false;            ///< until the user chooses one, the text is shown as Latin-1
    ImportChoices choices{};
    CutList list{};
};

/// With the roles and answers that the user last gave to each header.
ImportChoices rememberedChoices(Unit usualUnit);
void rememberChoices(const ImportSource& source);

/// Needs no window, so any thread may call it. Without a kind, the file's name and columns decide. Throws InputError.
ImportSource readImportSource(QByteArray bytes, const QString& name, ImportChoices choices,
                              std::optional<ListKind> kind, const ImportProgress& progress = {});

/// The bytes read again, with these edits. Throws InputError.
TableFile editedFile(const QByteArray& bytes, const QString& name, const FileEdits& edits,
                     const ImportProgress& progress);

/// The parts and stock of all, in the first one's unit. The parts of several files have their file as their order.
/// Materials are spelt as in the job that they go into, and `notes` says where that joins two.
Job joinedLists(const std::vector<ImportSource>& sources, const Job& into, QStringList& notes);

} // namespace sheetwise
