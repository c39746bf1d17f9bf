#pragma once

#include <QString>

#include <functional>
#include <vector>

namespace locant {

/// Something that the user can have in one click.
struct Offer {
    QString label;
    std::function<void()> take;
};

/// What the editor has to say, in place rather than in a dialog. The text is plain.
struct Notice {
    enum Kind { Hint, Remark, Warning, Error };

    Kind kind = Remark;
    QString text;
    std::vector<Offer> offers;
};

} // namespace locant
