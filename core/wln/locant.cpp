#include "wln/locant.h"

namespace locant::wln {

std::string spelling(Locant locant) {
    std::string text(1, static_cast<char>('A' + (locant.place - 1) % locantLetters));
    text.append((locant.place - 1) / locantLetters, '&');
    text.append(locant.depth, '-');
    text.append(locant.fork, '&');
    return text;
}

} // namespace locant::wln
