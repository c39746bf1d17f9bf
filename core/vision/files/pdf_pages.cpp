#include "vision/files/pdf_pages.h"

#include "vision/files/decoder_remarks.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLibrary>

#include <mutex>

namespace locant::vision {
namespace {

using DrawPage = decltype(&locantDrawPdfPage);

DrawPage loadPdfModule() {
    // Most commands start no application, and then only Linux says where the program is.
    const QString programs = QCoreApplication::instance() != nullptr
                                 ? QCoreApplication::applicationDirPath()
                                 : QFileInfo(QFileInfo("/proc/self/exe").symLinkTarget()).path();
    // The second is where a test program finds it.
    for (const char* prefix : {"/../", "/../../"}) {
        const QString path = programs + prefix + LOCANT_PDF_MODULE;
        if (QFileInfo::exists(path)) {
            return reinterpret_cast<DrawPage>(QLibrary::resolve(path, "locantDrawPdfPage"));
        }
    }
    return nullptr;
}

} // namespace

Result<pdf::Page> drawPdfPage(std::string_view bytes, int page) {
    static const DrawPage draw = loadPdfModule();
    if (draw == nullptr) {
        return Problem{"reading PDF needs " LOCANT_PDF_MODULE " and Qt PDF (libqt6pdf6), which "
                       "could not be loaded"};
    }
    // PDFium serves one thread at a time.
    static std::mutex oneAtATime;
    const std::scoped_lock lock(oneAtATime);
    const DecoderRemarks unheard;
    pdf::Page drawn;
    draw(QByteArray::fromRawData(bytes.data(), std::ssize(bytes)), page, drawn);
    return drawn;
}

} // namespace locant::vision
