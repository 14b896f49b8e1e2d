#include "core/io/yaml_tree.h"

#include "core/io/file_access.h"
#include "core/io/text_encoding.h"
#include "core/io/yaml_text.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <istream>
#include <map>
#include <utility>

namespace sheetwise {
namespace {

/// yaml-cpp holds all that stands between two brackets in memory, at up to a hundred times its size, before it
/// reports any of it.
constexpr qsizetype mostYamlLookahead = 1'000'000;

/// yaml-cpp gives the escapes \N and \_ as Latin-1 bytes.
std::string withUtf8Escapes(const std::string& text) {
    std::string mended;
    int continuations = 0;
    for (const char byte : text) {
        const auto code = static_cast<unsigned char>(byte);
        if (code >= 0x80 && code < 0xC0 && continuations == 0)
            mended += '\xC2';
        continuations = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : code >= 0xC0 ? 1 : std::max(continuations - 1, 0);
        mended += byte;
    }
    return mended;
}

/// Feeds the parser, builds the tree from its events, and counts as it goes, so that no file can use up the memory.
class YamlTreeBuilder : YAML::EventHandler, std::streambuf {
    Q_DECLARE_TR_FUNCTIONS(YamlTreeBuilder)

public:
    YamlTreeBuilder(QByteArray utf8, QString fileName) : utf8_(std::move(utf8)), fileName_(std::move(fileName)) {}

    YamlNode document() {
        // A large plan is one pair of brackets. Qt reads it many times faster, but knows no lines.
        if (utf8_.size() > mostYamlLookahead / 2) {
            if (const QJsonDocument json = QJsonDocument::fromJson(utf8_); json.isObject()) {
                addJson(json.object());
                return std::move(root_);
            }
        }
        prepareText();
        try {
            std::istream stream(this);
            YAML::Parser parser(stream);
            while (parser.HandleNextDocument(*this)) {
            }
        } catch (const YAML::Exception& error) {
            refuseSyntax(error.mark.line + 1, excerpt(QString::fromStdString(error.msg)));
        }
        return std::move(root_);
    }

private:
    static constexpr std::size_t deepest = 32;
    static constexpr std::size_t mostKeys = 200;
    static constexpr std::size_t mostValues = 4'000'000;
    static constexpr std::size_t mostCopiedBytes = 2 * maxFileBytes;

    /// A list or a map that has not ended yet.
    struct OpenNode {
        YamlNode node;
        YAML::anchor_t anchor = YAML::NullAnchor;
        std::optional<YamlNode> key{}; ///< waiting for its value
        YamlNode merged{};
    };

    static std::size_t bytesOf(const YamlNode& node, std::size_t depth) {
        if (depth > deepest)
            return mostCopiedBytes;
        std::size_t bytes = sizeof node + node.key.size() + node.text.size();
        for (const YamlNode& child : node.children)
            bytes = std::min(bytes + bytesOf(child, depth + 1), mostCopiedBytes);
        return bytes;
    }

    /// yaml-cpp knows no lone CR, takes Ctrl+D for the end, and lets a line end close a quotation at the very end.
    void prepareText() {
        utf8_.replace("\r\n", "\n").replace('\r', '\n');
        while (!utf8_.isEmpty() && QByteArray(" \t\n").contains(utf8_.back()))
            utf8_.chop(1);
        const auto control =
            std::find_if(utf8_.cbegin(), utf8_.cend(), [](uchar c) { return c < ' ' && c != '\n' && c != '\t'; });
        if (control != utf8_.cend())
            refuseFile(fileName_, static_cast<int>(std::count(utf8_.cbegin(), control, '\n')) + 1,
                       tr("There is a control character in this line."));
    }

    int_type underflow() override {
        const qsizetype size = std::min<qsizetype>(utf8_.size() - served_, 16'384);
        if (size == 0)
            return traits_type::eof();
        if (served_ - servedAtLastValue_ > mostYamlLookahead)
            refuseFile(fileName_, line_,
                       tr("What follows is nested in brackets or quotes for more than the limit of 1 MB."));
        char* const next = utf8_.data() + std::exchange(served_, served_ + size);
        setg(next, next, next + size);
        return traits_type::to_int_type(*next);
    }

    [[noreturn]] void refuseSyntax(int line, const QString& problem) const {
        QString advice = tr("Indent with spaces, not tabs, and put a name with special characters in quotes.");
        if (line_ > 0 && line_ < line)
            advice =
                tr("Check the quotes, the brackets and the indentation (spaces, not tabs) from line %1 on.").arg(line_);
        refuseFile(fileName_, line, tr("This is not valid YAML or JSON (%1). %2").arg(problem, advice));
    }

    void OnDocumentStart(const YAML::Mark& mark) override {
        // A stray comma would start empty documents without end.
        if (std::exchange(documentStart_, mark.pos) == mark.pos)
            refuseSyntax(mark.line + 1, tr("a comma or bracket is out of place"));
    }
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        add(start(YamlNode::Kind::Empty, mark), anchor);
    }
    void OnScalar(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor, const std::string& text) override {
        YamlNode node = start(YamlNode::Kind::Text, mark);
        node.text = withUtf8Escapes(text);
        add(std::move(node), anchor);
    }
    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        start(YamlNode::Kind::Empty, mark);
        const auto found = anchors_.find(anchor);
        if (found == anchors_.end())
            refuseFile(fileName_, line_, tr("This alias stands inside its own anchor."));
        add(copyOf(found->second), YAML::NullAnchor);
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value) override {
        open_.push_back({start(YamlNode::Kind::List, mark), anchor});
    }
    void OnMapStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value) override {
        open_.push_back({start(YamlNode::Kind::Map, mark), anchor});
    }
    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override { close(); }

    void addJson(const QJsonValue& value) {
        const YAML::Mark nowhere = YAML::Mark::null_mark();
        if (value.isObject() || value.isArray()) {
            open_.push_back({start(value.isObject() ? YamlNode::Kind::Map : YamlNode::Kind::List, nowhere)});
            const QJsonObject object = value.toObject();
            for (auto entry = object.begin(); entry != object.end(); ++entry) {
                addJson(entry.key());
                addJson(entry.value());
            }
            const QJsonArray array = value.toArray();
            for (const auto& item : array)
                addJson(item);
            close();
        } else if (value.isNull()) {
            OnNull(nowhere, YAML::NullAnchor);
        } else {
            const bool fraction = value.isDouble() && value.toInteger(-1) < 0;
            OnScalar(nowhere, {}, YAML::NullAnchor,
                     fraction ? numberText(value.toDouble()) : value.toVariant().toString().toStdString());
        }
    }

    YamlNode start(YamlNode::Kind kind, const YAML::Mark& mark) {
        line_ = mark.line + 1;
        servedAtLastValue_ = served_;
        if (open_.size() > deepest)
            refuseFile(fileName_, line_, tr("Values are nested deeper than the limit of %1 levels.").arg(deepest));
        const bool key = !open_.empty() && open_.back().node.kind == YamlNode::Kind::Map && !open_.back().key;
        if (!key && ++values_ > mostValues)
            refuseFile(fileName_, line_, tr("The file holds more than the limit of %L1 values.").arg(mostValues));
        return {kind, line_};
    }

    void close() {
        OpenNode closed = std::move(open_.back());
        open_.pop_back();
        mergeInto(closed.node, closed.merged);
        add(std::move(closed.node), closed.anchor);
    }

    YamlNode copyOf(const YamlNode& node) {
        copiedBytes_ += bytesOf(node, open_.size());
        if (copiedBytes_ >= mostCopiedBytes)
            refuseFile(fileName_, line_,
                       tr("The aliases unfold to more than the limit of %1 MB.").arg(maxFileBytes / 1'000'000));
        return node;
    }

    void add(YamlNode node, YAML::anchor_t anchor) {
        if (anchor != YAML::NullAnchor)
            anchors_[anchor] = copyOf(node);
        if (open_.empty()) {
            if (node.kind != YamlNode::Kind::Empty && root_.kind != YamlNode::Kind::Empty)
                refuseFile(fileName_, node.line,
                           tr("A second document starts here, but a file holds only one. Check the indentation."));
            if (node.kind != YamlNode::Kind::Empty)
                root_ = std::move(node);
        } else if (YamlNode& list = open_.back().node; list.kind == YamlNode::Kind::List) {
            if (list.children.size() == maxParts)
                refuseFile(
                    fileName_, line_,
                    tr("This list is too long. The limits are %L1 rows and %L2 parts.").arg(maxRows).arg(maxParts));
            list.children.push_back(std::move(node));
        } else {
            addToMap(open_.back(), std::move(node));
        }
    }

    void addToMap(OpenNode& map, YamlNode node) const {
        if (!map.key) {
            if (node.kind == YamlNode::Kind::List || node.kind == YamlNode::Kind::Map)
                refuseFile(fileName_, node.line, tr("A key must be a plain word."));
            map.key = std::move(node);
            return;
        }
        node.key = std::move(map.key->text);
        node.line = map.key->line;
        map.key.reset();
        if (node.key == "<<" && node.kind != YamlNode::Kind::Text)
            map.merged.children.push_back(std::move(node));
        else if (!addEntry(map.node, node))
            refuseFile(fileName_, node.line, tr("“%1” is given twice.").arg(excerpt(QString::fromStdString(node.key))));
    }

    void mergeInto(YamlNode& map, YamlNode& source) const {
        for (YamlNode& child : source.children) {
            if (source.kind == YamlNode::Kind::Map)
                addEntry(map, child);
            else
                mergeInto(map, child);
        }
    }

    /// Moves the entry into the map, unless its key is there already.
    bool addEntry(YamlNode& map, YamlNode& entry) const {
        if (std::any_of(map.children.begin(), map.children.end(),
                        [&](const YamlNode& n) { return n.key == entry.key; }))
            return false;
        if (map.children.size() == mostKeys)
            refuseFile(fileName_, entry.line, tr("There are more than %1 keys in one place.").arg(mostKeys));
        map.children.push_back(std::move(entry));
        return true;
    }

    QByteArray utf8_;
    QString fileName_;
    qsizetype served_ = 0;
    qsizetype servedAtLastValue_ = 0;
    int documentStart_ = -1;
    int line_ = 0; ///< of the last value
    YamlNode root_;
    std::vector<OpenNode> open_;
    std::map<YAML::anchor_t, YamlNode> anchors_;
    std::size_t values_ = 0;
    std::size_t copiedBytes_ = 0;
};

} // namespace

const YamlNode* YamlNode::find(std::string_view name) const {
    for (const YamlNode& child : children)
        if (child.key == name)
            return child.kind == Kind::Empty ? nullptr : &child;
    return nullptr;
}

YamlNode parseYaml(const QByteArray& bytes, const QString& fileName) {
    QByteArray utf8 = decodeText(bytes, fileName).text.toUtf8();
    return YamlTreeBuilder(std::move(utf8), fileName).document();
}

} // namespace sheetwise
