#include "core/io/yaml_tree.h"

#include "core/io/file_access.h"
#include "core/io/text_encoding.h"

#include <QCoreApplication>
#include <QLocale>
#include <QStringList>

#include <yaml.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace sheetwise {
namespace {

/// Builds the tree from libyaml's events, and counts as it goes, so that no file can use up the memory.
class YamlTreeBuilder {
    Q_DECLARE_TR_FUNCTIONS(YamlTreeBuilder)

public:
    YamlTreeBuilder(QByteArray utf8, QString fileName) : utf8_(std::move(utf8)), fileName_(std::move(fileName)) {
        yaml_parser_initialize(&parser_);
        yaml_parser_set_input_string(&parser_, reinterpret_cast<const unsigned char*>(utf8_.constData()), utf8_.size());
    }
    ~YamlTreeBuilder() {
        yaml_event_delete(&event_);
        yaml_parser_delete(&parser_);
    }
    Q_DISABLE_COPY_MOVE(YamlTreeBuilder)

    YamlNode document() {
        YamlNode root;
        while (advance() != YAML_STREAM_END_EVENT) {
            if (event_.type != YAML_DOCUMENT_START_EVENT)
                continue;
            advance();
            YamlNode next = value(0);
            if (next.kind == YamlNode::Kind::Empty)
                continue;
            if (root.kind != YamlNode::Kind::Empty)
                refuseFile(fileName_, next.line, tr("A second document starts here, but a file holds only one."));
            root = std::move(next);
        }
        return root;
    }

private:
    static constexpr int deepest = 32;
    static constexpr std::size_t mostKeys = 200;
    static constexpr std::size_t mostValues = 4'000'000;
    static constexpr std::size_t mostCopiedBytes = 2 * maxFileBytes;

    static std::string textOf(const yaml_char_t* text) { return text ? reinterpret_cast<const char*>(text) : ""; }

    static std::size_t bytesOf(const YamlNode& node, int depth) {
        if (depth > deepest)
            return mostCopiedBytes;
        std::size_t bytes = sizeof node + node.key.size() + node.text.size();
        for (const YamlNode& child : node.children)
            bytes = std::min(bytes + bytesOf(child, depth + 1), mostCopiedBytes);
        return bytes;
    }

    int line() const { return static_cast<int>(event_.start_mark.line) + 1; }

    yaml_event_type_t advance() {
        yaml_event_delete(&event_);
        if (!yaml_parser_parse(&parser_, &event_))
            refuseSyntax();
        return event_.type;
    }

    [[noreturn]] void refuseSyntax() const {
        const bool badLetter = parser_.error == YAML_READER_ERROR;
        const auto at =
            static_cast<int>(badLetter ? utf8_.left(static_cast<qsizetype>(parser_.problem_offset)).count('\n')
                                       : parser_.problem_mark.line) +
            1;
        const int opened = static_cast<int>(parser_.context_mark.line) + 1;
        const QString problem = QString::fromUtf8(parser_.problem);
        QStringList sentences{tr("This is not valid YAML or JSON (%1).").arg(problem)};
        if (problem.contains("tab") || problem.contains("cannot start any token"))
            sentences << tr("Indent with spaces, not tabs, and put a name with special characters in quotes.");
        else if (parser_.context && opened != at)
            sentences << tr("Check the indentation, quotes and brackets from line %1 on.").arg(opened);
        else
            sentences << tr("Check the indentation, and put a name with special characters in quotes.");
        refuseFile(fileName_, at, sentences.join(u' '));
    }

    YamlNode copyOf(const YamlNode& node, int depth) {
        copiedBytes_ += bytesOf(node, depth);
        if (copiedBytes_ >= mostCopiedBytes)
            refuseFile(fileName_, line(),
                       tr("The aliases unfold to more than the limit of %1 MB.").arg(maxFileBytes / 1'000'000));
        return node;
    }

    YamlNode value(int depth) {
        if (depth > deepest)
            refuseFile(fileName_, line(), tr("Values are nested deeper than the limit of %1 levels.").arg(deepest));
        if (++values_ > mostValues)
            refuseFile(fileName_, line(), tr("The file holds more than the limit of %L1 values.").arg(mostValues));

        YamlNode node{.line = line()};
        std::string anchor;
        if (event_.type == YAML_ALIAS_EVENT) {
            const auto found = anchors_.find(textOf(event_.data.alias.anchor));
            if (found == anchors_.end())
                refuseFile(fileName_, line(), tr("This alias has no anchor. Put a name that starts with * in quotes."));
            return copyOf(found->second, depth);
        }
        if (event_.type == YAML_SCALAR_EVENT) {
            anchor = textOf(event_.data.scalar.anchor);
            readScalar(node);
        } else if (event_.type == YAML_SEQUENCE_START_EVENT) {
            anchor = textOf(event_.data.sequence_start.anchor);
            readList(node, depth);
        } else {
            anchor = textOf(event_.data.mapping_start.anchor);
            readMap(node, depth);
        }
        if (!anchor.empty())
            anchors_[anchor] = copyOf(node, depth);
        return node;
    }

    void readScalar(YamlNode& node) const {
        const auto& scalar = event_.data.scalar;
        node.text.assign(reinterpret_cast<const char*>(scalar.value), scalar.length);
        const bool empty =
            scalar.style == YAML_PLAIN_SCALAR_STYLE && (node.text.empty() || node.text == "~" || node.text == "null");
        node.kind = empty ? YamlNode::Kind::Empty : YamlNode::Kind::Text;
    }

    void readList(YamlNode& list, int depth) {
        list.kind = YamlNode::Kind::List;
        while (advance() != YAML_SEQUENCE_END_EVENT) {
            if (list.children.size() == maxParts)
                refuseFile(
                    fileName_, line(),
                    tr("This list is too long. The limits are %L1 rows and %L2 parts.").arg(maxRows).arg(maxParts));
            list.children.push_back(value(depth + 1));
        }
    }

    void readMap(YamlNode& map, int depth) {
        map.kind = YamlNode::Kind::Map;
        YamlNode merged;
        while (advance() != YAML_MAPPING_END_EVENT) {
            YamlNode key = value(depth + 1);
            if (key.kind == YamlNode::Kind::List || key.kind == YamlNode::Kind::Map)
                refuseFile(fileName_, key.line, tr("A key must be a plain word."));
            advance();
            YamlNode entry = value(depth + 1);
            entry.key = std::move(key.text);
            entry.line = key.line;
            if (entry.key == "<<" && entry.kind != YamlNode::Kind::Text)
                merged.children.push_back(std::move(entry));
            else if (!addEntry(map, entry))
                refuseFile(fileName_, key.line,
                           tr("“%1” is given twice.").arg(excerpt(QString::fromStdString(entry.key))));
        }
        mergeInto(map, merged);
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
    yaml_parser_t parser_{};
    yaml_event_t event_{};
    std::map<std::string, YamlNode> anchors_;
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

std::string quotedText(const std::string& text) {
    QString quoted = "\"";
    // The letter in front keeps a leading U+FEFF from being dropped as a byte-order mark.
    for (const QChar letter : QString::fromStdString(" " + text).mid(1)) {
        const char16_t code = letter.unicode();
        if (code == '"' || code == '\\')
            quoted += QChar(u'\\') + QString(letter);
        else if (code == '\n')
            quoted += "\\n";
        else if (code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029 || code == 0xFEFF ||
                 code >= 0xFFFE)
            quoted += "\\u" + QString::number(code, 16).rightJustified(4, u'0');
        else
            quoted += letter;
    }
    return (quoted + u'"').toStdString();
}

std::string yamlText(const std::string& text) {
    static const QStringList keywords{"y", "n", "yes", "no", "on", "off", "true", "false", "null"};
    const QString letters = QString::fromStdString(text);
    const bool plain = !letters.isEmpty() && letters.front().isLetter() && letters.back() != u' ' &&
                       !text.starts_with("\xEF\xBB\xBF") && !keywords.contains(letters, Qt::CaseInsensitive) &&
                       std::all_of(letters.begin(), letters.end(), [](QChar c) {
                           return c.isLetterOrNumber() || QStringView(u" _-./()+").contains(c);
                       });
    return plain ? text : quotedText(text);
}

std::string numberText(double number) {
    return std::isfinite(number) ? QByteArray::number(number, 'f', QLocale::FloatingPointShortest).toStdString() : "0";
}

} // namespace sheetwise
