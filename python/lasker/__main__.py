from lasker.command import main

main()
