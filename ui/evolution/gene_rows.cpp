#include "ui/evolution/gene_rows.h"

#include "ui/charts/chart_view.h"
#include "ui/evolution/evolution_text.h"

#include <QPainter>

#include <numeric>

namespace sheetwise {
namespace {

bool cutsChromosome(GeneOperator made) {
    return made != GeneOperator::CrossTurns && made != GeneOperator::InheritSheet && made != GeneOperator::Alternating;
}

} // namespace

QColor originColour(GeneOrigin origin, const QPalette& palette) {
    constexpr float strength = 0.36F;
    const QColor full = seriesColour(static_cast<int>(origin), palette);
    const QColor base = palette.color(QPalette::Base);
    const auto mix = [](float from, float to) { return from + strength * (to - from); };
    return QColor::fromRgbF(mix(base.redF(), full.redF()), mix(base.greenF(), full.greenF()),
                            mix(base.blueF(), full.blueF()));
}

GeneRows::GeneRows(const Pedigree& member) : bySheet_(member.self->chromosome.kind == Chromosome::Kind::Sheets) {
    const Chromosome& own = member.self->chromosome;
    if (bySheet_) {
        rows_.push_back({tr("Part"), own.genes});
        std::iota(rows_[0].genes.begin(), rows_[0].genes.end(), 1);
    }
    if (member.parents.empty())
        rows_.push_back({tr("Genes"), own.genes});
    else
        addFamily(member);
    const QStringList names{parentName(member, 0), parentName(member, 1), tr("Replaced"), tr("Changed")};
    for (const Row& row : rows_)
        for (const GeneOrigin origin : row.origins)
            key_.try_emplace(origin, names[static_cast<int>(origin)]);
}

void GeneRows::addFamily(const Pedigree& member) {
    const int firstParent = static_cast<int>(rows_.size());
    const bool crossed = member.parents.size() > 1;
    for (std::size_t i = 0; i < member.parents.size(); ++i) {
        const std::vector<int>& genes = member.parents[i]->chromosome.genes;
        rows_.push_back(
            {parentName(member, i), genes, std::vector(genes.size(), i == 0 ? GeneOrigin::First : GeneOrigin::Second)});
    }
    std::vector<std::vector<GeneOrigin>> origins = originsOf(member);
    for (std::size_t i = 0; i < origins.size(); ++i) {
        const GeneChange& change = member.changes[i];
        const int index = static_cast<int>(rows_.size());
        rows_.push_back({geneOperatorName(change.made), change.result.genes, std::move(origins[i])});
        rows_.back().changed = true;
        rows_.back().madeOf = i == 0 ? firstParent : index - 1;
        for (int row = i == 0 && crossed ? firstParent : index; row <= index && cutsChromosome(change.made); ++row) {
            rows_[row].begin = change.begin;
            rows_[row].end = change.end;
        }
        if (change.made == GeneOperator::PartiallyMapped)
            pairedRow_ = firstParent;
    }
}

int GeneRows::pieceAt(int row, int place) const {
    return bySheet_ ? place + 1 : std::abs(rows_[row].genes[place]);
}

int GeneRows::labelWidth(const QFontMetrics& metrics) const {
    int width = 0;
    for (const Row& row : rows_)
        width = std::max(width, metrics.horizontalAdvance(row.label) + 10);
    return width;
}

QSize GeneRows::pitch(const QFontMetrics& metrics) const {
    return {metrics.horizontalAdvance(QString::number(bySheet_ ? places() : -places())) + 5,
            metrics.height() + 2 + gap};
}

void GeneRows::paint(QPainter& painter, const Stretch& stretch, const QPalette& palette, int marked) const {
    const int index = stretch.row;
    const Row& row = rows_[index];
    const QColor ink = palette.color(QPalette::Text);
    const auto cell = [&](int place) {
        return stretch.box.translated((place - stretch.first) * (stretch.box.width() + 1), 0);
    };
    for (int place = stretch.first; place < stretch.end; ++place) {
        const QRect box = cell(place);
        painter.fillRect(box, row.origins.empty() ? palette.color(QPalette::AlternateBase)
                                                  : originColour(row.origins[place], palette));
        painter.setPen(ink);
        painter.drawText(box, Qt::AlignCenter, QString::number(row.genes[place]));
        if (row.changed && row.madeOf == index - 1 && row.genes[place] != rows_[row.madeOf].genes[place])
            painter.drawLine(box.bottomLeft(), box.bottomRight());
        if (index == pairedRow_ && row.begin <= place && place < row.end)
            painter.fillRect(box.center().x(), box.bottom() + 1, 2, gap, ink);
        if (pieceAt(index, place) == marked) {
            painter.setPen({ink, 2});
            painter.drawRect(box.adjusted(1, 1, -1, -1));
        }
    }
    for (const int cut : {row.begin, row.end})
        if (row.begin < row.end && stretch.first <= cut && cut <= stretch.end)
            painter.fillRect(cell(cut).left() - 2, cell(cut).top() - 3, 3, stretch.box.height() + gap, ink);
}

} // namespace sheetwise
