locant_tests(wln_read wln structures)
