#pragma once

#include "core/io/export/batch.h"
#include "core/io/export/pattern_warnings.h"
#include "core/io/ptx/ptx_layout.h"

#include <QCoreApplication>

namespace sheetwise {

constexpr int ptxDeepestPhase = 9;

/// Throws std::runtime_error.
[[noreturn]] void refusePtx(const QString& reason);

/// A batch as a saw sees it: materials with one set of trims each, boards, parts, offcuts and each pattern's cuts.
class PtxContents {
    Q_DECLARE_TR_FUNCTIONS(PtxWriter)

public:
    struct Material {
        MaterialKey key;
        int stock; ///< one that came from a saw's file, if any did
        std::vector<std::size_t> patterns{};
        PtxTrims trims{};
    };
    /// A stock row has two if its trims change places on the patterns that are not mirrored.
    struct Board {
        int stock;
        int material;
        Trim trim;
        std::int64_t used = 0;
    };
    /// To a saw, a part is of its board's material. So it has one of these for each thickness that it is cut from.
    struct CutPart {
        int row;
        int material;
        bool planed;
        std::int64_t made = 0;
    };
    using PartKey = std::pair<int, Length>; ///< the job's row, and the board's thickness
    struct Offcut {
        int material;
        Rect size;
        std::int64_t quantity = 0;
    };

    /// Throws std::runtime_error with the reason if a beam saw can't cut a pattern.
    explicit PtxContents(const Batch& batch);

    int offcutIndex(std::size_t pattern, const Rect& size) const;
    /// About the file as a whole.
    void warn(const QString& text);

    std::vector<Material> materials;
    std::vector<Board> boards;
    std::map<PartKey, CutPart> parts;
    std::vector<Offcut> offcuts;
    std::vector<PtxLayout> layouts; ///< by pattern
    std::vector<int> boardOfPattern;
    int deepest = 1; ///< phase
    PatternWarnings warnings;

private:
    CutTree addPattern(const Sheet& sheet);
    void fixTrims(Material& material);
    void layOut(std::size_t pattern, const CutTree& tree);
    void warnOfNumbers();

    const Job& job_;
    const Plan& plan_;
    std::map<MaterialKey, int> materialIndices_;
    std::map<std::pair<int, Length>, int> boardIndices_;
    std::map<std::pair<int, Rect>, int> offcutIndices_;
};

} // namespace sheetwise
