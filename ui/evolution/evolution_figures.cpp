#include "ui/evolution/evolution_figures.h"

#include "ui/evolution/evolution_text.h"
#include "ui/evolution/gene_rows.h"
#include "ui/evolution/generation_chart.h"
#include "ui/evolution/specimen_picture.h"
#include "ui/render/charts/gif_writer.h"
#include "ui/render/painting/typeface.h"

#include <QPainter>

namespace sheetwise {
namespace {

struct EvolutionFigures {
    Q_DECLARE_TR_FUNCTIONS(EvolutionFigures)
};

/// Points to a pixel of what is drawn as on the screen.
constexpr double figureZoom = 2.0 / 3;
constexpr int figureText = 12;
constexpr int figureLine = 17;

QFont figureFont(int pixels = figureText) {
    QFont font;
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QPalette paperPalette() {
    QPalette palette;
    palette.setColor(QPalette::Text, Qt::black);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::AlternateBase, QColor(0xeeeeee));
    return palette;
}

void paintCaptioned(QPainter& painter, const QRectF& room, const QString& caption, const WatchedMaterial& material,
                    const Specimen& specimen, Coord rollLength) {
    const int line = painter.fontMetrics().height();
    painter.setPen(Qt::black);
    painter.drawText(room, Qt::AlignHCenter, caption);
    SpecimenPicture(material, specimen, room.adjusted(6, line + 4, -6, -4), rollLength, line)
        .paint(painter, PaintStyle::light(), {.numbers = true});
}

class CrossoverFigure {
public:
    CrossoverFigure(const Evolution& evolution, PedigreePointer member)
        : material_(evolution.material), scale_(evolution.scale), member_(std::move(member)), genes_(*member_),
          label_(genes_.labelWidth(QFontMetrics(figureFont()))), pitch_(genes_.pitch(QFontMetrics(figureFont()))),
          perLine_((width - label_) / pitch_.width()), shown_(std::min(genes_.places(), mostLines * perLine_)) {
        QStringList texts;
        if (shown_ < genes_.places())
            texts << EvolutionFigures::tr("These are the first %L1 of %L2 genes.").arg(shown_).arg(genes_.places());
        for (const GeneChange& change : member_->changes)
            texts << geneOperatorName(change.made) + ": " + geneChangeText(*member_, change);
        texts << chromosomeText(member_->self->chromosome.kind);
        texts.removeDuplicates();
        for (const QString& text : std::as_const(texts))
            lines_ << Typeface(QFont()).wrapped(text, figureText, width);
    }

    int height() const { return genesHeight() + figureLine * static_cast<int>(lines_.size() + 2) + pictureHeight; }

    void operator()(QPainter& painter, const QRectF& room, const ChartInk& /*ink*/) const {
        painter.translate(room.topLeft());
        painter.scale(figureZoom, figureZoom);
        painter.setFont(figureFont());
        paintGenes(painter);
        const Typeface typeface{QFont()};
        QRectF line(0, genesHeight(), width, figureLine);
        painter.setPen(Qt::black);
        for (QRectF box = line; const auto& [origin, name] : genes_.key()) {
            box.setWidth(typeface.width(name, figureText) + 12);
            painter.fillRect(box, originColour(origin, paperPalette()));
            typeface.draw(painter, name, figureText, false, box, Qt::AlignHCenter);
            box.translate(box.width() + 6, 0);
        }
        line.translate(0, 1.5 * figureLine);
        for (const QString& text : lines_) {
            typeface.draw(painter, text, figureText, false, line);
            line.translate(0, figureLine);
        }
        paintLayouts(painter, {0, line.top() + 8, width, pictureHeight});
    }

private:
    static constexpr int width = 730;
    static constexpr int pictureHeight = 190;
    static constexpr int mostLines = 8;

    int blockHeight() const { return static_cast<int>(genes_.rows().size()) * pitch_.height() + 10; }
    int genesHeight() const { return (shown_ + perLine_ - 1) / perLine_ * blockHeight() + GeneRows::gap; }

    void paintGenes(QPainter& painter) const {
        for (int first = 0; first < shown_; first += perLine_)
            for (int row = 0; row < std::ssize(genes_.rows()); ++row) {
                const QRect box({label_, GeneRows::gap + first / perLine_ * blockHeight() + row * pitch_.height()},
                                pitch_ - QSize(1, GeneRows::gap));
                painter.setPen(Qt::black);
                painter.drawText(QRect(0, box.top(), label_, box.height()), Qt::AlignVCenter, genes_.rows()[row].label);
                genes_.paint(painter, {row, first, std::min(shown_, first + perLine_), box}, paperPalette());
            }
    }

    void paintLayouts(QPainter& painter, QRectF room) const {
        auto specimens = member_->parents;
        specimens.push_back(member_->self);
        Coord longest = 0;
        for (const auto& specimen : specimens)
            longest = std::max(longest, longestRoll(material_->problem, *specimen));
        room.setWidth(room.width() / static_cast<double>(specimens.size()));
        painter.setFont(figureFont(10));
        for (std::size_t i = 0; i < specimens.size(); ++i, room.translate(room.width(), 0))
            paintCaptioned(painter, room,
                           i < member_->parents.size() ? parentCaption(*member_, i, scale_)
                                                       : EvolutionFigures::tr("The member") + ": " +
                                                             fitnessText(scale_, scale_.figure(specimens[i]->fitness)),
                           *material_, *specimens[i], longest);
    }

    std::shared_ptr<const WatchedMaterial> material_;
    FitnessScale scale_;
    PedigreePointer member_;
    GeneRows genes_;
    int label_;
    QSize pitch_;
    int perLine_;
    int shown_;
    QStringList lines_;
};

} // namespace

Chart crossoverFigure(const Evolution& evolution, const PedigreePointer& member) {
    const CrossoverFigure figure(evolution, member);
    return {.key = "crossover",
            .title = EvolutionFigures::tr("How a member of generation %L1 was made").arg(member->born),
            .height = figure.height() * figureZoom + 20,
            .diagram = figure};
}

QByteArray evolutionAnimation(const Evolution& evolution, const QString& title,
                              const std::vector<AnimationFrame>& frames, const Milestone& milestone) {
    constexpr QSize size(1280, 720);
    constexpr int margin = 24;
    constexpr int top = 76;
    Coord longest = 0;
    for (const AnimationFrame& frame : frames)
        longest = std::max(longest, longestRoll(evolution.material->problem, *frame.fittest));
    const int count = static_cast<int>(frames.size());
    return animatedGif(size, count, [&](int index) {
        if (milestone)
            milestone(1.0 * index / count);
        const AnimationFrame& frame = frames[index];
        QImage image(size, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        const QRect heading(margin, margin, size.width() - 2 * margin, top - margin);
        painter.setFont(figureFont(26));
        painter.drawText(heading, Qt::AlignLeft,
                         painter.fontMetrics().elidedText(title, Qt::ElideRight, heading.width() * 2 / 3));
        painter.drawText(heading, Qt::AlignRight, GenerationChart::tr("Generation %L1").arg(frame.generation));
        painter.setFont(figureFont(16));
        const QRectF half(0, top, size.width() / 2.0 - margin, size.height() - top - margin);
        const QString figure = fitnessText(evolution.scale, evolution.scale.figure(frame.fittest->fitness));
        paintCaptioned(painter, half.translated(size.width() / 2.0, 0),
                       EvolutionFigures::tr("The fittest: %1").arg(figure), *evolution.material, *frame.fittest,
                       longest);
        painter.translate(margin, top);
        painter.scale(2, 2);
        painter.setRenderHint(QPainter::Antialiasing);
        generationChart(evolution, frame.generation, true).paint(painter, {{}, half.size() / 2});
        painter.end();
        return GifFrame{image, index + 1 == count ? 300 : 20};
    });
}

} // namespace sheetwise
