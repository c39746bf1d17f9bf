locant_tests(names exchange formats)
