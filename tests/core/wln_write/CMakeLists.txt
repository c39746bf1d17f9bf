find_package(rapidcheck REQUIRED)

locant_tests(wln_write wln structures rapidcheck)
