locant_tests(stereo formats structures)
