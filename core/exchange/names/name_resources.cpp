#include "exchange/names/name_resources.h"

#include <QResource>

// Qt wants this outside any namespace. Without it the linker drops the files.
static void linkNameResources() {
    Q_INIT_RESOURCE(names);
}

namespace locant::names {

std::string_view nameResource(std::string_view fileName) {
    [[maybe_unused]] static const bool linked = (linkNameResources(), true);
    const QResource resource(":/names/" + QString::fromUtf8(fileName.data(), fileName.size()));
    return {reinterpret_cast<const char*>(resource.data()),
            static_cast<std::size_t>(resource.size())};
}

} // namespace locant::names
