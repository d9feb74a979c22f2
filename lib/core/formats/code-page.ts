const WESTERN = ['àâæçéèêëîïôœùûü', 'äöüßé', 'áéíñóúü¿¡', 'áàâãçéêíóôõú', 'àèéìòù', 'åæøé', 'åäöé'];

/** The letters beyond ASCII of the languages that each code page serves. The earlier wins a tie. */
const ALPHABETS: Readonly<Record<string, readonly string[]>> = {
  'windows-1252': [...WESTERN, 'áðéíóúýþæö'],
  'windows-1250': [
    'ąćęłńóśźż',
    'áčďéěíňóřšťúůýž',
    'áäčďéíĺľňóôŕšťúýž',
    'áéíóöőúüű',
    'čćđšž',
    'ăâîşţ',
  ],
  'windows-1254': ['çğıİöşüâ'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'],
  'windows-1251': ['абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ'],
  'windows-1253': ['αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ'],
  // Excel's plain CSV on a Mac.
  macintosh: WESTERN,
};
const SIGNS = '€£§°«»„“”‘’–—…•·\u00a0';
const SAMPLE_LETTERS = 20_000;

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/**
 * The code page under which the text is best spelled by one language. Spreadsheets hold names
 * rather than prose, which is too little for detectors that go by frequent letter sequences.
 */
export function guessCodePage(bytes: Uint8Array): string {
  const places: number[] = [];
  for (let at = 0; at < bytes.length && places.length < SAMPLE_LETTERS; at++) {
    if (bytes[at] > 127) places.push(at);
  }
  const sample = Uint8Array.from(places, (at) => bytes[at]);
  const isLatin = (at: number): boolean => (bytes[at] | 32) >= 97 && (bytes[at] | 32) <= 122;
  const inLatinWord = places.map((at) => isLatin(at - 1) || isLatin(at + 1));
  const inForeignWord = places.map((at) => bytes[at - 1] > 127 && bytes[at + 1] > 127);

  let best = { encoding: 'windows-1252', score: -1 };
  for (const [encoding, alphabets] of Object.entries(ALPHABETS)) {
    const letters = [...decodeAs(encoding, sample)];
    // A capital straight after a small letter is what tells Greek from Cyrillic.
    const misplaced = letters.map(
      (letter, i) =>
        places[i - 1] === places[i] - 1 && /\p{Ll}\p{Lu}/u.test(letters[i - 1] + letter),
    );
    for (const alphabet of alphabets) {
      const known = new Set(alphabet + alphabet.toUpperCase());
      const latinScript = alphabet.charCodeAt(0) < 0x370;
      const score = letters.filter((letter, i) => {
        if (SIGNS.includes(letter)) return letter !== '£' || !inLatinWord[i];
        return (
          known.has(letter) && !misplaced[i] && !(latinScript ? inForeignWord[i] : inLatinWord[i])
        );
      }).length;
      if (score > best.score) best = { encoding, score };
    }
  }
  return best.encoding;
}
