package dev.forecheck.tabular.internal.names;

import dev.forecheck.tabular.NameOrder;
import dev.forecheck.tabular.internal.names.FullName.Doubt;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits names in Chinese, Japanese or Korean script, which put the family name first and often have no space. Only a
 * Chinese or Korean name of the usual form is certain without a space, since Japanese family names vary in length.
 */
final class EastAsianNames {
    private static final Pattern SCRIPT =
            Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\p{IsHiragana}\\p{IsKatakana}ーｰﾞﾟ・･·\\p{M}]+");
    private static final Pattern HANGUL = Pattern.compile("\\p{IsHangul}+");
    private static final Pattern HONORIFIC = Pattern.compile("(.{2,}?)(?:様|さん|先生|女士|님)");
    private static final Pattern KANJI_THEN_KANA =
            Pattern.compile("(\\p{IsHan}{1,3})[\\p{IsHiragana}\\p{IsKatakana}ー]{2,}\\p{IsHan}?");

    /**
     * This pattern matches a foreign name in East Asian script, whose parts are separated by a middle dot. Such a name
     * keeps its own order instead of putting the family name first.
     */
    private static final Pattern FOREIGN = Pattern.compile("(.+)[・･·](.+)");

    private static final String CHINESE =
            "王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何林罗羅高郑鄭梁谢謝宋唐许許韩韓邓鄧冯馮曹彭曾肖萧蕭田董潘袁蔡蒋蔣余于杜叶葉程魏苏蘇吕呂丁任卢盧姚沈钟鍾姜崔谭譚陆陸范汪廖石金韦韋贾賈夏付傅方邹鄒熊白孟秦邱侯江尹薛闫閻段雷龙龍黎史陶贺賀毛郝顾顧龚龔邵万萬覃武钱錢戴严嚴欧歐莫孔向常汤湯康易乔喬赖賴文施洪辛柯庄莊温溫游詹简簡颜顏倪鲁魯葛章俞齐齊聂聶伍殷翟耿柳纪紀涂焦童苗";
    private static final Set<String> COMPOUND = NameWords.words("欧阳 歐陽 司马 司馬 上官 诸葛 諸葛 东方 東方 皇甫 尉迟 尉遲 公孙 公孫"
            + " 慕容 司徒 司空 令狐 夏侯 长孙 長孫 宇文 轩辕 軒轅 端木 南宫 南宮 西门 西門 独孤 獨孤 闻人 申屠 澹台 呼延 赫连 钟离 太史 万俟 濮阳 淳于 张简 張簡 范姜"
            + " 남궁 황보 제갈 선우 독고 사공 서문 동방");

    /** These Japanese family names have three characters, or begin with a character that is a Chinese family name. */
    private static final Set<String> JAPANESE = NameWords.words("佐々木 長谷川 五十嵐 久保田 大久保 小野寺 小笠原 佐久間 宇佐美 長谷部 小田切 波多野"
            + " 田中 田村 田口 田辺 田邊 田島 田代 田原 田畑 田上 田崎 田川 田野 高橋 高木 高田 高野 高山 高島 高井 高瀬 高松 高村 高尾 高岡 高倉 高崎"
            + " 石川 石井 石田 石原 石橋 石塚 石黒 石山 石崎 石野 石本 金子 金井 金田 金沢 金城 金山 金森 金本 白石 白井 白川 白鳥 白木"
            + " 江口 江藤 江川 江原 江崎 武田 武藤 武井 武内 武山 馬場 林田 向井 柳田 柳沢 柳原 柳川 湯浅 湯川 毛利 黒田 熊谷 熊田 庄司 唐沢");

    private EastAsianNames() {}

    static boolean isInScript(String word) {
        return word.charAt(0) >= '\u1100' && SCRIPT.matcher(word).matches();
    }

    static FullName split(List<String> words, @Nullable NameOrder order) {
        if (words.size() == 2 && NameWords.isTitle(words.get(1))) {
            FullName name = splitWord(words.get(0), order);
            return new FullName(name.first(), name.last(), Doubt.WORDS);
        }
        if (words.size() == 1) {
            Matcher honorific = HONORIFIC.matcher(words.get(0));
            return honorific.matches()
                    ? split(List.of(honorific.group(1), "様"), order)
                    : splitWord(words.get(0), order);
        }
        Doubt doubt = words.size() > 2 ? Doubt.WORDS : Doubt.NONE;
        int last = words.size() - 1;
        return order == NameOrder.GIVEN_FIRST
                ? new FullName(String.join(" ", words.subList(0, last)), words.get(last), doubt)
                : new FullName(String.join(" ", words.subList(1, last + 1)), words.get(0), doubt);
    }

    private static FullName splitWord(String word, @Nullable NameOrder order) {
        int length = word.codePointCount(0, word.length());
        Matcher foreign = FOREIGN.matcher(word);
        if (foreign.matches()) {
            return order == NameOrder.FAMILY_FIRST
                    ? new FullName(foreign.group(2), foreign.group(1), Doubt.NONE)
                    : new FullName(foreign.group(1), foreign.group(2), order == null ? Doubt.ORDER : Doubt.NONE);
        }
        if (length < 2) {
            return new FullName("", word, Doubt.NONE);
        }
        boolean commonStart = CHINESE.indexOf(word.codePointAt(0)) >= 0;
        if (order == NameOrder.GIVEN_FIRST && !commonStart && CHINESE.indexOf(word.charAt(word.length() - 1)) >= 0) {
            return new FullName(word.substring(0, word.length() - 1), word.substring(word.length() - 1), Doubt.WORDS);
        }
        // An East Asian name without a space has its family name first in practice. If the user has set the opposite
        // order, the name is still split that way, but the split is marked as doubtful.
        boolean trusted = order != NameOrder.GIVEN_FIRST;
        boolean korean = HANGUL.matcher(word).matches();
        if (COMPOUND.contains(word.substring(0, 2))) {
            return divide(word, 2, trusted && (length == 4 || (length == 3 && !korean)));
        }
        for (int size = Math.min(3, length); size > 1; size--) {
            if (JAPANESE.contains(word.substring(0, size))) {
                return divide(word, size, false);
            }
        }
        Matcher kana = KANJI_THEN_KANA.matcher(word);
        if (kana.matches()) {
            return divide(word, word.codePointCount(0, kana.end(1)), false);
        }
        return korean || length == 2 || (length == 3 && commonStart)
                ? divide(word, 1, trusted && length <= 3 && (korean || commonStart))
                : divide(word, 2, false);
    }

    private static FullName divide(String word, int familyLength, boolean certain) {
        int end = word.offsetByCodePoints(0, familyLength);
        return new FullName(word.substring(end), word.substring(0, end), certain ? Doubt.NONE : Doubt.WORDS);
    }
}
