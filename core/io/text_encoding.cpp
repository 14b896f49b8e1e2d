#include "core/io/text_encoding.h"

#include "core/io/file_access.h"

#include <QCoreApplication>
#include <QSet>

#include <uchardet.h>
#include <unicode/ucnv.h>

#include <algorithm>
#include <memory>

namespace sheetwise {
namespace {

struct TextEncoding {
    Q_DECLARE_TR_FUNCTIONS(TextEncoding)
};

constexpr qsizetype encodingSampleBytes = 64'000;

struct Conversion {
    QString text; ///< up to the first bytes that the encoding doesn't allow
    bool known = false;
    bool whole = false;
};

Conversion convertText(const QByteArray& bytes, const QString& encoding) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(encoding.toLatin1().constData(), &status));
    if (U_FAILURE(status))
        return {};
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    QString text(bytes.size() + 1, Qt::Uninitialized);
    auto* const first = reinterpret_cast<UChar*>(text.data());
    UChar* last = first;
    const char* source = bytes.constData();
    ucnv_toUnicode(converter.getAlias(), &last, first + text.size(), &source, source + bytes.size(), nullptr, true,
                   &status);
    text.truncate(last - first);
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    return {text, true, U_SUCCESS(status) != 0};
}

/// By the byte-order mark, or else by where the zero bytes of digits and separators stand.
QString markedUnicode(const QByteArray& bytes) {
    const std::pair<QByteArrayView, const char*> marks[] = {{{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
                                                            {{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
                                                            {"\xFF\xFE", "UTF-16LE"},
                                                            {"\xFE\xFF", "UTF-16BE"},
                                                            {"\xEF\xBB\xBF", "UTF-8"}};
    for (const auto& [mark, name] : marks)
        if (bytes.startsWith(mark))
            return name;

    const qsizetype size = std::min(bytes.size(), encodingSampleBytes);
    qsizetype zeros[4] = {};
    for (qsizetype i = 0; i < size; ++i)
        zeros[i % 4] += bytes[i] == 0;
    const qsizetype even = zeros[0] + zeros[2];
    const qsizetype odd = zeros[1] + zeros[3];
    if ((even + odd) * 10 <= size)
        return {};
    if (odd > even * 4)
        return "UTF-16LE";
    if (even > odd * 4)
        return "UTF-16BE";
    return zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE";
}

QString detectedCodePage(const QByteArray& sample) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    return QString::fromLatin1(uchardet_get_charset(detector.get()));
}

/// The first lines and those with bytes past ASCII, which alone tell code pages apart.
QByteArray tellingLines(const QByteArray& bytes) {
    QByteArray sample;
    qsizetype start = 0;
    bool telling = false;
    for (qsizetype i = 0; i < bytes.size() && sample.size() < encodingSampleBytes; ++i) {
        telling = telling || (bytes[i] & 0x80) != 0;
        if (bytes[i] == '\n' || bytes[i] == '\r' || i + 1 == bytes.size()) {
            if (telling || start < 2000)
                sample += bytes.mid(start, std::min(i + 1 - start, encodingSampleBytes));
            start = i + 1;
            telling = false;
        }
    }
    return sample;
}

/// Counts what a wrong code page makes of words: alphabets mixed, symbols inside them, accents on every letter.
int garbledPlaces(const QString& text) {
    // The dotless i is a plain vowel in Turkish.
    const auto accented = [](QChar c) { return c.unicode() >= 0xC0 && c != u'ı' && c.script() == QChar::Script_Latin; };
    const auto symbol = [](QChar c) {
        return c.unicode() > 0x7F && !c.isLetter() && !c.isSpace() &&
               !QStringView(u"×’–—…°²“”„«»（），、：").contains(c);
    };
    const auto alphabet = [](QChar c) {
        return c.unicode() >= 0x3040 && c.unicode() < 0x3100 ? QChar::Script_Han : c.script();
    };
    int places = 0;
    for (qsizetype i = 1; i < text.size(); ++i) {
        const QChar a = text[i - 1];
        const QChar b = text[i];
        if (a.unicode() < 0x80 && b.unicode() < 0x80)
            continue;
        const bool letters = a.isLetter() && b.isLetter();
        places += letters && (alphabet(a) != alphabet(b) || (a.isLower() && b.isUpper()));
        places += (symbol(a) && (b.isLetter() || symbol(b))) || (symbol(b) && a.isLetter());
        places += i > 1 && accented(a) && accented(b) && accented(text[i - 2]);
        places +=
            b.unicode() > 0x7F && (b.category() == QChar::Other_Control || b.category() == QChar::Other_PrivateUse);
    }
    return places;
}

/// GB18030 gives a meaning to almost any bytes, but a Chinese list keeps to its common characters.
int rareChinesePairs(const QByteArray& bytes) {
    int pairs = 0;
    for (qsizetype i = 0; i + 1 < bytes.size(); ++i) {
        if (const auto lead = static_cast<uchar>(bytes[i]); lead >= 0x80) {
            const auto trail = static_cast<uchar>(bytes[++i]);
            pairs += lead < 0xA1 || trail < 0xA1;
        }
    }
    return pairs;
}

/// Chinese read as Korean is a mix of syllables and characters, which Korean lists don't have.
int unkoreanLetters(const QString& text) {
    return static_cast<int>(std::ranges::count(text, QChar::Script_Han, [](QChar c) { return c.script(); }));
}

/// Other texts read as Korean draw evenly on its 2,350 syllables, of which a few hundred make up nearly all real words.
bool readsAsKorean(const QByteArray& bytes) {
    constexpr QStringView common =
        u"가각간갈감갑강같개객거건걸검것게격견결경계고곡곤골공과관광교구국군굴궁권규균그극근글금급기긴길김깊까꺼꼭꽂끝"
        u"나낙난날남납낮내냉너넓네년노녹놀높뇌누눈느는늘능니닉닛"
        u"다단달담답당닻대댄더덕덮데덱도독돌동되된두둥뒤뒷드든들등디딩따때또뚜뚝띠라락란람랍랑래랙램량러럭런럼레렌려력"
        u"련렬령로록론롱료루룸류르른를름리린림립링마막만말망맞매"
        u"머먼멀메멜면명모목몰몸못무문물미민밀밑바박반받발밝방배백밴버번벌범법베벽변별병보복본볼봉부북분불붙브블비빈빌"
        u"빨사산살삼상새색생샤서석선설성세센셔션소속손송쇼수순쉬스"
        u"슬승시식신실심십싱싸쌍쪽아악안알암압앞애액앤야약양어언얼엄업없에엔엘엠엣여역연열염엽영옆예오옥온올옵옷와완왕"
        u"외왼요욕용우욱운울움웃원월위윗유육윤율은을음응의이익인일임"
        u"입있자작잔잘잠장재저적전절점접정제조족존종좌주죽준줄중즈즉증지직진질짐집짝차착찬참창채책처천철첫청체초총최추"
        u"축출춤충취츠측층치칙친칠침카칸칼캐커컬컴케켓코콘쿠크클큰키"
        u"킨타탁탄탈탑태택탠터턱테텍토톤톱통퇴투트특틀티틸팀파판팔패팩퍼펀페편평폐포폭폰폴표푸품풍프플피필핑하학한할함"
        u"합항해핸행향허헤현혈협형호혹혼홀홈홍화확환활황회횡효후훈휴"
        u"흑흰히힌";
    constexpr int fewestSyllables = 2;
    constexpr int fewestRareSyllables = 6;
    constexpr int lettersPerRareOne = 6;
    QSet<QChar> letters;
    for (const QChar letter : convertText(bytes, "windows-949").text)
        if (letter.unicode() >= 0x80 && letter.isLetter())
            letters << letter;
    const auto rare = std::ranges::count_if(letters, [&](QChar letter) { return !common.contains(letter); });
    // Nearly half of the common Chinese characters read as no syllable at all.
    const bool allSyllables = std::ranges::all_of(letters, [](QChar c) { return c.script() == QChar::Script_Hangul; });
    return (letters.size() >= fewestSyllables && rare * lettersPerRareOne <= letters.size()) ||
           (letters.size() >= fewestRareSyllables && allSyllables);
}

/// A stray byte in UTF-8 must not turn all its other letters into those of a code page.
bool isDamagedUtf8(const QByteArray& bytes) {
    const QString text = QString::fromUtf8(bytes);
    const qsizetype strays = text.count(QChar::ReplacementCharacter);
    return std::count_if(text.begin(), text.end(), [](QChar c) { return c.unicode() >= 0x80; }) - strays >= 4 * strays;
}

DecodedText guessCodePage(const QByteArray& bytes, const ReadingJudge& judge) {
    const QByteArray sample = tellingLines(bytes);
    // A cut list has too few words for the detector alone. Among the rare code pages it is mostly wrong.
    QStringList candidates = commonCodePages();
    const QString detected = detectedCodePage(sample);
    if (!detected.isEmpty())
        candidates.insert(detected.startsWith("ISO-8859", Qt::CaseInsensitive) ? 2 : 1, detected);
    if (readsAsKorean(sample))
        candidates.prepend("windows-949");

    std::vector<std::pair<std::pair<int, int>, QString>> ranked;
    for (const QString& encoding : candidates) {
        const QString text = convertText(sample, encoding).text;
        const int rare = encoding == "GB18030"       ? rareChinesePairs(sample)
                         : encoding == "windows-949" ? unkoreanLetters(text) + rareChinesePairs(sample)
                                                     : 0;
        ranked.push_back({{judge ? -judge(text) : 0, garbledPlaces(text) + rare}, encoding});
    }
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (const auto& candidate : ranked)
        if (const Conversion read = convertText(bytes, candidate.second); read.whole)
            return {read.text, candidate.second, true};
    return {QString::fromLatin1(bytes), "ISO-8859-1", true};
}

DecodedText checkedText(DecodedText decoded, const QString& fileName) {
    // Old programs pad a file, or end it with Ctrl+Z.
    while (decoded.text.endsWith(QChar(0)) || decoded.text.endsWith(QChar(0x1A)))
        decoded.text.chop(1);
    if (const qsizetype zero = decoded.text.indexOf(QChar(0)); zero >= 0)
        refuseFile(fileName, static_cast<int>(decoded.text.left(zero).count(u'\n')) + 1,
                   TextEncoding::tr("There is a zero byte, so this is no text file, or a damaged one."));
    return decoded;
}

} // namespace

QStringList commonCodePages() {
    return {"windows-1252", "windows-1250", "GB18030",     "windows-1251", "Big5",      "windows-1254", "windows-1253",
            "windows-1257", "Shift_JIS",    "windows-949", "ISO-8859-2",   "macintosh", "IBM850",       "IBM866"};
}

DecodedText decodeText(const QByteArray& bytes, const QString& fileName, const ReadingJudge& judge) {
    if (const QString marked = markedUnicode(bytes); !marked.isEmpty()) {
        if (bytes.front() != '\xEF' && bytes.front() != '\xFF' && !convertText(bytes, marked).whole)
            refuseFile(fileName, 0, TextEncoding::tr("This is not a text file."));
        return decodeTextAs(bytes, fileName, marked);
    }
    if (const Conversion read = convertText(bytes, "UTF-8"); read.whole)
        return checkedText({read.text, "UTF-8"}, fileName);
    if (isDamagedUtf8(bytes))
        return decodeTextAs(bytes, fileName, "UTF-8");
    return checkedText(guessCodePage(bytes, judge), fileName);
}

DecodedText decodeTextAs(const QByteArray& bytes, const QString& fileName, const QString& encoding) {
    const Conversion read = convertText(bytes, encoding);
    if (!read.known)
        refuseFile(fileName, 0, TextEncoding::tr("There is no encoding named “%1”.").arg(excerpt(encoding)));
    if (!read.whole)
        refuseFile(fileName, static_cast<int>(read.text.count(u'\n')) + 1,
                   TextEncoding::tr("The text is not valid %1.").arg(encoding));
    return checkedText({read.text, encoding}, fileName);
}

} // namespace sheetwise
