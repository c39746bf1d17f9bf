#pragma once

#include <QByteArray>

namespace locant::test {

inline const QByteArray ethanolMolfile = R"(ethanol
  sample            2D

  3  2  0  0  0  0  0  0  0  0999 V2000
    0.0000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0
    1.2990    0.7500    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0
    2.5981    0.0000    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0
  1  2  1  0
  2  3  1  0
M  END
)";

inline QByteArray ethanolWith(const char* former, const char* instead) {
    return QByteArray(ethanolMolfile).replace(former, instead);
}

} // namespace locant::test
