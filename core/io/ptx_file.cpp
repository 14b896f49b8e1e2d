#include "core/io/ptx_file.h"

#include "core/io/file_access.h"
#include "core/io/job_limits.h"
#include "core/io/ptx/ptx_reader.h"
#include "core/io/text_encoding.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace sheetwise {
namespace {

struct PtxFileTexts {
    Q_DECLARE_TR_FUNCTIONS(PtxFileTexts)
};

QString ptxWarning(const PtxJob& read) {
    QStringList lines;
    if (read.planFault) {
        const QString cause = QString::fromUtf8(read.planFault->what());
        lines << PtxFileTexts::tr("The file's patterns were left out. %1")
                     .arg(read.planFault->line > 0
                              ? PtxFileTexts::tr("Line %1: %2").arg(QString::number(read.planFault->line), cause)
                              : cause);
    }
    for (const std::string& note : read.notes)
        lines << QString::fromStdString(note);
    return lines.join('\n');
}

PtxJob readPtxBytes(const QByteArray& bytes, const QString& fileName) {
    try {
        PtxJob read = readPtx(decodeText(bytes, fileName).text.toStdString());
        if (const std::optional<JobFault> fault = passedLimit(read.job))
            refuseFile(fileName, 0, QString::fromStdString(describe(*fault)));
        return read;
    } catch (const PtxError& error) {
        refuseFile(fileName, error.line, QString::fromUtf8(error.what()));
    }
}

} // namespace

bool isPtx(const QByteArray& bytes) {
    // Past a byte-order mark, and without the zeros of UTF-16.
    static const QRegularExpression start(R"(^[\s\xEF\xBB\xBF\xFE\xFF]*"?HEADER"?[ \t]*,[ \t"]*[\d,])");
    // One that has lost its header is refused by the reader, which says what is missing.
    static const QRegularExpression headless(R"((*ANYCRLF)(?m)^"?PARTS_REQ"?[ \t]*,[ \t]*\d+[ \t]*,[ \t]*\d+[ \t]*,)");
    const QString text = QString::fromLatin1(bytes.left(4000).replace('\0', ""));
    return start.match(text).hasMatch() || headless.match(text).hasMatch();
}

PtxImport ptxImportOf(const QByteArray& bytes, const QString& fileName) {
    const PtxJob read = readPtxBytes(bytes, fileName);
    PtxImport result{read.job.cutting.kerf};
    for (const std::string& note : read.notes)
        result.notes << QString::fromStdString(note);
    if (read.job.cutting.subtractBanding ||
        std::ranges::any_of(read.job.parts, [](const Part& part) { return !part.label.empty(); }))
        result.notes << PtxFileTexts::tr("An import takes the sizes to cut. Open the file instead, to keep its label "
                                         "data, barcodes and finished sizes too.");
    return result;
}

JobFile readPtxFile(const QByteArray& bytes, const QString& fileName) {
    PtxJob read = readPtxBytes(bytes, fileName);
    const QString warning = ptxWarning(read);
    return {std::move(read.job), std::move(read.plan), std::nullopt, warning};
}

} // namespace sheetwise
